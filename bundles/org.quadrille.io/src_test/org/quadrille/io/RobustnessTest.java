package org.quadrille.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Model;
import org.quadrille.mesh.Settings;

class RobustnessTest extends FormatTest {
  private static final int MUTATIONS = Integer.getInteger("mutations", 120);
  private static final List<String> JUNK =
      List.of(
          "",
          "0",
          "-1",
          "1e308",
          "1e-320",
          "99999999",
          "2147483647",
          "NaN",
          "x",
          "\"",
          "(",
          "{",
          "\n",
          "0.5",
          "3");

  /** A small file of each format that is read. */
  private Map<String, String> samples() throws IOException {
    Map<String, String> samples = new TreeMap<>();
    samples.putAll(
        Map.of(
            "a.poly",
            PlainFormatsTest.POLY,
            "a.geojson",
            PlainFormatsTest.GEOJSON,
            "a.obj",
            PlainFormatsTest.OBJ,
            "a.off",
            PlainFormatsTest.OFF,
            "a.wkt",
            PlainFormatsTest.WKT,
            "a.csv",
            "x,y\n0,0\n2.5,0\n2,2\n0,2\n"));
    for (String name :
        List.of(
            "gasket.dxf",
            "spanner.svg",
            "naca0012.dat",
            "plate_with_hole.geo",
            "cylinder_in_channel.geo")) {
      samples.put(name, Files.readString(EXAMPLES.resolve(name)));
    }
    for (String name : List.of("copies.geo", "curves.inc")) {
      samples.put(
          name + ".geo",
          Files.readString(Path.of("fixtures/gmsh", name)).replaceAll("Include.*", ""));
    }
    Formats.convert(
        file("curves.geo", samples.get("curves.inc.geo")),
        List.of(folder.resolve("splines.dxf")),
        "",
        Settings.DEFAULTS);
    write("ring.msh", ring(2));
    write("ring.msh2", ring(1));
    for (String name : List.of("splines.dxf", "ring.msh", "ring.msh2")) {
      samples.put(name, Files.readString(folder.resolve(name)));
    }
    return samples;
  }

  @Test
  void encodingsLineEndsAndLetterCaseChangeNothing() throws IOException {
    samples()
        .forEach(
            (name, text) -> {
              Model clean = read(file(name, text)).model();
              for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
                for (String form :
                    List.of(
                        "\uFEFF" + text.replace("\n", "\r\n"),
                        text.replace('\n', '\r'),
                        "\n" + text.replace("\n", " \n") + "\n\n")) {
                  Path file =
                      file(name.toUpperCase(Locale.ROOT), form.getBytes(Charset.forName(charset)));
                  assertEquals(clean, read(file).model(), name + " in " + charset);
                }
              }
            });
  }

  @Test
  void aGuessedCodePageIsReportedAndCanBeSet() {
    Path file =
        file(
            "a.geojson",
            PlainFormatsTest.GEOJSON
                .replace("lake", "озеро")
                .getBytes(Charset.forName("windows-1251")));
    assertTrue(read(file).warnings().get(0).contains("--encoding"));
    assertEquals(
        List.of("озеро"), faceNames(read(file, "encoding", "windows-1251").model().domain()));
  }

  @Test
  void damagedFilesGiveAResultOrAClearError() throws IOException {
    Set<String> crashes = new TreeSet<>();
    samples()
        .forEach(
            (name, text) -> {
              Random random = new Random(name.hashCode());
              for (int i = 0; i < MUTATIONS; i++) {
                Path file = file(name, mutated(i % 3 == 0 ? mutated(text, random) : text, random));
                try {
                  if (name.contains(".msh") && i % 2 == 0) {
                    assertTrue(readMesh(file).mesh().cellCount() <= 24);
                  } else {
                    assertTrue(read(file).model().domain().area() > 0);
                  }
                } catch (InputException e) {
                  assertTrue(
                      e.getMessage().startsWith(file + ": ")
                          && !e.getMessage().contains("Exception"),
                      e.getMessage());
                } catch (RuntimeException | AssertionError e) {
                  crashes.add(
                      name
                          + " "
                          + i
                          + ": "
                          + e
                          + " "
                          + Arrays.stream(e.getStackTrace())
                              .filter(at -> at.getClassName().contains("quadrille"))
                              .limit(2)
                              .toList()
                          + "\n");
                }
              }
            });
    assertEquals(Set.of(), crashes);
  }

  private static String mutated(String text, Random random) {
    List<String> words =
        new ArrayList<>(
            Pattern.compile("[\\w.]+|(?s:.)")
                .matcher(text + " ")
                .results()
                .map(word -> word.group())
                .toList());
    int at = random.nextInt(words.size());
    int end = Math.min(words.size(), at + 1 + random.nextInt(12));
    switch (random.nextInt(8)) {
      case 0 -> words.subList(at, words.size()).clear();
      case 1 -> words.subList(at, end).clear();
      case 2 -> words.addAll(at, List.copyOf(words.subList(at, end)));
      case 3 -> Collections.swap(words, at, random.nextInt(words.size()));
      default -> {
        while (at < words.size() - 1 && !Character.isDigit(words.get(at).charAt(0))) {
          at++;
        }
        words.set(at, JUNK.get(random.nextInt(JUNK.size())));
      }
    }
    return String.join("", words);
  }
}
