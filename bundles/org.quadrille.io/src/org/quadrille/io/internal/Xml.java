package org.quadrille.io.internal;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Source;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An XML element that knows its line. Parsing opens no external entity or DTD, and limits nesting,
 * the number of elements and the expansion of entities.
 *
 * @param name the name as written, with any prefix
 * @param text the characters directly inside the element
 */
public record Xml(
    String name, int line, Map<String, String> attributes, List<Xml> children, StringBuilder text) {
  private static final Pattern DECLARED =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

  /** The root element of a file. */
  public static Xml read(Source source) throws IOException {
    byte[] bytes = source.bytes();
    Matcher declared =
        DECLARED.matcher(
            new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1));
    Charset charset = declared.find() ? Decoding.charset(declared.group(1)) : null;
    // Editors change a file's encoding and leave its declaration, so a Unicode one proves nothing.
    boolean legacy = charset != null && !charset.name().startsWith("UTF");
    String text = Decoding.tidy(source.decode(bytes, legacy ? charset : null));
    String body = text.stripLeading();
    Builder builder =
        new Builder(
            (int) text.chars().limit(text.length() - body.length()).filter(c -> c == '\n').count());
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.parse(new InputSource(new StringReader(body)), builder);
    } catch (SAXParseException e) {
      throw Failures.onLine(e.getLineNumber() + builder.skipped, "bad XML: " + e.getMessage());
    } catch (SAXException | ParserConfigurationException e) {
      throw new InputException("bad XML: " + e.getMessage(), e);
    }
    return builder.open.getFirst().children.get(0);
  }

  /** Text as it may stand between the double quotes of an attribute. */
  public static String escaped(String text) {
    return LegalNames.oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** An attribute's value, or the empty string. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  /** The name without its prefix. */
  public String localName() {
    return name.substring(name.indexOf(':') + 1);
  }

  /** Builds the tree from the parser's events. */
  private static final class Builder extends DefaultHandler {
    private final Deque<Xml> open = new ArrayDeque<>();
    private final int skipped;
    private @Nullable Locator locator;
    private int count;

    Builder(int skippedLines) {
      skipped = skippedLines;
      open.push(new Xml("", 0, Map.of(), new ArrayList<>(), new StringBuilder()));
    }

    @Override
    @NonNullByDefault({})
    public void setDocumentLocator(Locator given) {
      locator = given;
    }

    @Override
    @NonNullByDefault({})
    public void startElement(String uri, String local, String name, Attributes given) {
      Limit.NESTING.check(open.size());
      Limit.ENTITIES.check(++count);
      Map<String, String> attributes = new LinkedHashMap<>();
      for (int i = 0; i < given.getLength(); i++) {
        attributes.put(given.getQName(i), given.getValue(i));
      }
      Locator at = locator;
      int line = at == null ? 0 : at.getLineNumber() + skipped;
      Xml element = new Xml(name, line, attributes, new ArrayList<>(), new StringBuilder(0));
      open.getFirst().children.add(element);
      open.push(element);
    }

    @Override
    @NonNullByDefault({})
    public void endElement(String uri, String local, String name) {
      open.pop();
    }

    @Override
    @NonNullByDefault({})
    public void characters(char[] characters, int start, int length) {
      open.getFirst().text.append(characters, start, length);
    }
  }
}
