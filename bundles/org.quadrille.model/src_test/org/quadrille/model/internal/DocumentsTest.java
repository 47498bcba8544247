package org.quadrille.model.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Face;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Content;
import org.quadrille.io.Formats;
import org.quadrille.io.Imported;
import org.quadrille.io.Outputs;
import org.quadrille.mesh.Settings;
import org.quadrille.model.SketchResourceFactory;
import org.quadrille.model.sketch.Document;
import org.quadrille.pipeline.internal.Options;

class DocumentsTest {
  @TempDir Path folder;

  private static String versionOne() throws IOException {
    try (InputStream in = DocumentsTest.class.getResourceAsStream("version-1.quadrille")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static Document read(String text) {
    return Documents.read(text.getBytes(StandardCharsets.UTF_8));
  }

  /** The fixture is never to be changed: every later release must read it like this. */
  @Test
  void versionOneKeepsItsMeaning() throws IOException {
    Imported imported = Assembly.of(read(versionOne()));
    Domain domain = imported.model().domain();
    assertEquals(
        List.of(List.of("plate"), List.of("insert")),
        domain.faces().stream().map(Face::names).toList());
    // A rectangle, a half disc and a parabolic cap, less an ellipse.
    assertEquals(60 + 4.5 * Math.PI + 20.0 / 3 - 0.5 * Math.PI, domain.area(), 1e-9);
    assertEquals(Math.PI, domain.area(domain.faces().get(1)), 1e-9);
    assertEquals(1, domain.faces().get(0).embeddedEdges().size());
    assertEquals(1, domain.faces().get(0).embeddedVertices().size());
    assertEquals(
        Map.of(
            "cells",
            List.of("400"),
            "edge-size",
            List.of("wall=0.5", "edge@5,0=0.25"),
            "crack",
            List.of("edge@5.5,1"),
            "face-size",
            List.of("@8,3=0.3"),
            "point-size",
            List.of("5,5=0.2,1"),
            "pin",
            List.of("10,0"),
            "cut",
            List.of("10,0,10,6")),
        imported.settings().values());
    assertTrue(
        domain.edges().stream()
            .anyMatch(edge -> edge.names().equals(List.of("wall", "Ω <&> \"x\""))));
  }

  @Test
  void savingWhatWasReadChangesNothing() throws IOException {
    assertEquals(
        versionOne(), new String(Documents.bytes(read(versionOne())), StandardCharsets.UTF_8));
  }

  @Test
  void everyCoordinateComesBackBitForBit() {
    Random random = new Random(1);
    List<Vec2> points =
        new ArrayList<>(List.of(new Vec2(-0.0, Double.MIN_VALUE), new Vec2(0.1 + 0.2, 0)));
    for (int i = 0; i < 500; i++) {
      points.add(
          new Vec2(
              Math.scalb(random.nextDouble(), random.nextInt(200) - 100), random.nextGaussian()));
    }
    Document document = Documents.empty();
    points.forEach(new Pen(Sketches.sketch(document))::vertex);
    Documents.identify(document);
    assertEquals(
        points,
        Sketches.sketch(Documents.read(Documents.bytes(document))).getVertices().stream()
            .map(Shapes::at)
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "formatVersion=\"1\"|formatVersion=\"2\" novelty=\"x\"|a newer Quadrille",
        "formatVersion=\"1\"|''|formatVersion is missing",
        "</sketches>|''|damaged at line",
        "x=\"10.0\"|x=\"ten\"|'ten' is not a value for x",
        "x=\"10.0\"|x=\"NaN\"|vertex p2: x cannot be NaN",
        "x=\"10.0\"|''|vertex p2: it has no x",
        "start=\"p1\"|start=\"p99\"|p99",
        "start=\"p1\"|start=\"e2\"|damaged",
        "id=\"e2\"|id=\"e1\"|used twice",
        "radius=\"1.0\"|radius=\"-1\"|radius must be positive",
        "quadrille:Bow|quadrille:Helix|Helix",
        "start=\"p1\"|start=\"other.quadrille#p1\"|another file",
        "<sketches>|<sketches xmlns:o=\"other.ecore\">|namespace",
        "<quadrille:Document|<!DOCTYPE d [<!ENTITY e SYSTEM \"other.txt\">]><quadrille:Document|DOCTYPE",
        "urn:quadrille:sketch|urn:other|not a Quadrille document"
      })
  void aNewerOrDamagedFileIsExplainedAndNeverReplaced(String from, String to, String expected)
      throws IOException {
    Path file = Files.writeString(folder.resolve("bad.quadrille"), versionOne().replace(from, to));
    String message = assertThrows(InputException.class, () -> Documents.read(file)).getMessage();
    assertTrue(message.contains("bad.quadrille") && message.contains(expected), message);
    assertThrows(InputException.class, () -> Documents.write(Documents.empty(), file));
    try (Outputs outputs = new Outputs()) {
      assertThrows(
          InputException.class,
          () -> outputs.add(file, "", Assembly.of(Sketches.plate()).model(), Settings.DEFAULTS));
    }
    assertEquals(versionOne().replace(from, to), Files.readString(file));
  }

  @Test
  void aMutatedFileIsReadOrRefusedClearly() throws IOException {
    Random random = new Random(2);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      List<String> lines = new ArrayList<>(versionOne().lines().toList());
      int at = random.nextInt(lines.size());
      switch (trial % 4) {
        case 0 -> lines.remove(at);
        case 1 -> lines.add(at, lines.get(random.nextInt(lines.size())));
        case 2 ->
            lines.set(at, lines.get(at).replaceFirst("\\d", String.valueOf(random.nextInt(10))));
        default -> {
          String[] words = lines.get(at).split("\"", -1);
          words[random.nextInt(words.length)] =
              List.of("", "0", "1e300", "p1 p2", "/", "//@sketches.7").get(random.nextInt(6));
          lines.set(at, String.join("\"", words));
        }
      }
      try {
        assertTrue(Sketches.domain(read(String.join("\n", lines))).area() > 0);
      } catch (InputException e) {
        assertFalse(e.getMessage().contains("Exception"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 100);
  }

  @Test
  void anotherModelCanReferToAnElement() throws IOException {
    URI file =
        URI.createFileURI(
            Files.writeString(folder.resolve("plate.quadrille"), versionOne()).toString());
    ResourceSet set = new ResourceSetImpl();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("quadrille", new SketchResourceFactory());
    EObject edge = set.getEObject(file.appendFragment("e2"), true);
    assertEquals(file.appendFragment("e2"), EcoreUtil.getURI(edge));
    SketchItemProviders providers = new SketchItemProviders();
    assertEquals("Arc e2", new AdapterFactoryItemDelegator(providers).getText(edge));
    assertNotNull(new AdapterFactoryItemDelegator(providers).getImage(edge));
    assertNotNull(new AdapterFactoryItemDelegator(providers).getPropertyDescriptor(edge, "sweep"));
  }

  @Test
  void aCountFromTheUserOutranksTheDocumentsSize() {
    Document document = Sketches.plate();
    Stored.set(document.getSettings(), "size", List.of("0.5"));
    Path file = folder.resolve("plate.quadrille");
    Documents.write(document, file);
    assertTrue(
        Formats.read(file, Content.GEOMETRY, "", Settings.DEFAULTS).settings().has(Options.SIZE));
    assertFalse(
        Formats.read(file, Content.GEOMETRY, "", Settings.DEFAULTS.with("cells", "50"))
            .settings()
            .has(Options.SIZE));
  }
}
