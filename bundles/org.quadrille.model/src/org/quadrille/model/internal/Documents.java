package org.quadrille.model.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Outputs;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Limit;
import org.quadrille.model.sketch.Document;
import org.quadrille.model.sketch.Edge;
import org.quadrille.model.sketch.Element;
import org.quadrille.model.sketch.Region;
import org.quadrille.model.sketch.SketchFactory;
import org.quadrille.model.sketch.Vertex;

/** Makes, reads and writes whole documents. */
public final class Documents {
  public static final String EXTENSION = "quadrille";
  public static final int FORMAT_VERSION = 1;

  private Documents() {}

  /** A document with one empty sketch in the plane. */
  public static Document empty() {
    Document document = SketchFactory.eINSTANCE.createDocument();
    document.setFormatVersion(FORMAT_VERSION);
    document.getSketches().add(SketchFactory.eINSTANCE.createSketch());
    return document;
  }

  /** Throws {@link InputException} if the bytes are damaged or of a newer version. */
  public static Document read(byte[] bytes) {
    Resource resource = resource();
    try {
      resource.load(new ByteArrayInputStream(bytes), null);
    } catch (IOException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
    return (Document) resource.getContents().get(0);
  }

  public static boolean isDocument(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
  }

  /** The file, with the documents' extension added if it lacks it. */
  public static Path withExtension(Path file) {
    return isDocument(file) ? file : file.resolveSibling(file.getFileName() + "." + EXTENSION);
  }

  /** Reads a file. An empty one, as an IDE's New File makes, is an empty document. */
  public static Document read(Path file) {
    try {
      return load(file);
    } catch (IOException | InputException e) {
      throw Failures.in(file, e);
    }
  }

  private static Document load(Path file) throws IOException {
    Limit.FILE_BYTES.check(Files.size(file));
    byte[] bytes = Files.readAllBytes(file);
    return bytes.length == 0 ? empty() : read(bytes);
  }

  /** Writes a file atomically, unless it would replace one that this release cannot read. */
  public static void write(Document document, Path file) {
    try (Outputs outputs = new Outputs()) {
      try {
        checkReplaceable(file);
      } catch (IOException | InputException e) {
        throw Failures.in(file, e);
      }
      outputs.add(file, bytes(document));
      outputs.commit();
    }
  }

  /** Throws {@link InputException} if the file is a damaged or a newer document. */
  static void checkReplaceable(Path file) throws IOException {
    try {
      if (Files.isRegularFile(file)) {
        load(file);
      }
    } catch (InputException e) {
      throw new InputException("not replaced, because " + e.getMessage(), e);
    }
  }

  /** The document as XMI. */
  public static byte[] bytes(Document document) {
    Resource resource = document.eResource();
    if (resource == null) {
      resource = resource();
      resource.getContents().add(document);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      resource.save(bytes, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Gives an id to each element that has none: a letter for its kind and the next number. */
  public static void identify(Document document) {
    Map<Character, Long> last = new HashMap<>();
    List<Element> nameless = new ArrayList<>();
    document
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof Element element) {
                String id = element.getId();
                if (id == null) {
                  nameless.add(element);
                } else if (isNumbered(id)) {
                  last.merge(id.charAt(0), Long.parseLong(id.substring(1)), Math::max);
                }
              }
            });
    for (Element element : nameless) {
      char letter = letter(element);
      element.setId(letter + String.valueOf(last.merge(letter, 1L, Long::sum)));
    }
  }

  private static boolean isNumbered(String id) {
    return id.length() > 1 && id.length() < 18 && id.chars().skip(1).allMatch(Character::isDigit);
  }

  private static char letter(Element element) {
    if (element instanceof Vertex) {
      return 'p';
    }
    if (element instanceof Edge) {
      return 'e';
    }
    return element instanceof Region ? 'r' : 'c';
  }

  /** The text with a space for each character that XML cannot hold. */
  public static String storable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }

  static InputException damaged(String place, String cause) {
    return new InputException("the document is damaged at " + place + ": " + cause);
  }

  private static Resource resource() {
    return new SketchResource(URI.createURI("document." + EXTENSION));
  }
}
