package org.quadrille.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Vec2;

class PlainFormatsTest extends FormatTest {
  static final String POLY =
      """
      # two regions and a hole
      9 2 0 0
      1 0 0
      2 4 0
      3 8 0
      4 8 4
      5 4 4
      6 0 4
      7 1 1
      8 2 1
      9 1 2
      10 1
      1 1 2 5
      2 2 3 5
      3 3 4 0
      4 4 5 0
      5 5 6 0
      6 6 1 2
      7 2 5 0
      8 7 8 0
      9 8 9 0
      10 9 7 0
      1
      1 1.2 1.2
      1
      1 6 2 7 -1
      """;
  static final String GEOJSON =
      """
      {"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": null},
       {"type": "Feature", "properties": {"name": "lake"},
        "geometry": {"type": "Polygon", "coordinates": [[[0, 0, 5], [2, 0, 5], [0, 1.5, 5], [0, 0, 5]]]}}]}
      """;
  static final String OBJ =
      "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 1 1 0\nf 1/1 2/2 3/3\nf 1 -2 -1\n";
  static final String OFF = "OFF\n4 2 0\n0 0 0\n1 0 0\n1 0 1\n0 0 1\n3 0 1 2\n3 0 2 3 255 0 0\n";
  static final String WKT =
      "SRID=4326;GeometryCollection(POLYGON Z((0 0 1, 1 0 1, 0 1 1, 0 0 1)),\nCURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(4 0, 5 1, 6 0), (6 0, 4 0))), POINT EMPTY)";

  @Test
  void polyMarkersAndRegionsAreNames() {
    Domain domain = domain("a.poly", POLY);
    assertEquals(31.5, domain.area());
    assertEquals(Set.of("5", "2"), edgeNames(domain));
    assertEquals(List.of("7"), faceNames(domain));
    assertRefused("line 13: there is no vertex 12", "a.poly", POLY.replace("1 1 2 5", "1 1 12 5"));
  }

  @Test
  void polyVerticesMayBeInANodeFile() {
    String poly = "0 2 0 0\n" + POLY.substring(POLY.indexOf("10 1"));
    assertRefused("there is no b.node", "b.poly", poly);
    file("b.node", POLY.substring(0, POLY.indexOf("10 1")));
    assertArea(31.5, "b.poly", poly);
  }

  @Test
  void flatMeshesGiveTheirOutline() {
    assertEquals(4, domain("a.obj", OBJ).edges().size());
    assertArea(1, "a.off", OFF);
    assertRefused("not planar", "a.obj", OBJ.replace("v 1 0 0", "v 1 0 1"));
  }

  @Test
  void gisFormats() {
    assertArea(0.5 + PI / 2, "a.wkt", WKT);
    assertRefused("line 2, column 3: expected a coordinate", "a.wkt", "POLYGON((0 0,\n1 x");
    assertRefused("crosses itself at (0.5, 0.5)", "a.wkt", "POLYGON((0 0, 1 1, 1 0, 0 1, 0 0))");
    assertEquals(List.of("lake"), faceNames(domain("a.geojson", GEOJSON)));
    assertRefused(
        "at $.features[1].geometry.coordinates[0][1]",
        "a.geojson",
        GEOJSON.replace("[2, 0, 5]", "[2]"));
    assertRefused("line 2, column", "a.geojson", GEOJSON.replace("\"lake\"", "lake"));
  }

  @Test
  void pointListsInTheFormsThatPeopleSave() {
    for (String text :
        List.of(
            "0,0\n2.5,0\n0,2\n",
            "Part 12\n0 0\n2.5 0\n0 2",
            "0 0\n\n2.5   0\n0\t2\n0 0",
            "Plate 2024\n\nx;y\n0;0\n;\n2,5;0\n0;2\n",
            "0,0 0\n2,5 0,0\n0 2",
            "sep=,\n\"id\",\"Y [mm]\",\"X [mm]\"\n\"a\",\"0\",\"0\"\nb,0,\"2,5\",\nc,2,0",
            "# outline\n1, 0, 0, 7\n2, 2.5e0, 0, 7\n3, 0, 2, 7 # last",
            "P1\t0\t0\nP2\t2.5\t0\nP3\t0\t2")) {
      assertEquals(new Box(0, 0, 2.5, 2), domain("a.csv", text).bounds(), text);
    }
    assertArea(7.5, "a.txt", "0 0\n4 0\n0 4\n0 0\n1 1\n2 1\n1 2");
    assertArea(1234.5, "a.csv", "0;0\n1.234,5;0\n0;2");
  }

  @Test
  void ambiguousPointListsAreRefused() {
    assertRefused("line 1: expected a number, not 'n/a'", "a.csv", "n/a,0\n1,0\n1,1\n0,1");
    assertRefused("line 2: expected a number, not '#REF!'", "a.csv", "x,y\n#REF!,0\n1,0\n1,1\n0,1");
    assertRefused("cannot tell which columns", "a.csv", "0,5,0,5\n2,5,0,25\n0,5,2,75");
    assertRefused("line 3: there are more columns", "a.csv", "x,y\n0,0\n2,5,0\n0,2");
    assertRefused("line 2: '1.234' is ambiguous", "a.csv", "0;0\n1.234;0\n0;2,5");
    assertRefused("line 1: expected a number, not 'O'", "a.csv", "0,O\n1,0\n1,1\n0,1");
  }

  @Test
  void aSplineThroughPointsOfACircleIsNearlyThatCircle() {
    String points =
        IntStream.range(0, 16)
            .mapToObj(i -> Vec2.polar(i * PI / 8))
            .map(p -> p.x() + " " + p.y())
            .collect(Collectors.joining("\n"));
    assertEquals(PI, domain("a.txt", points, "spline", "true").area(), 5e-4);
  }

  @Test
  void bothAirfoilLayoutsGiveTheSameSection() {
    Domain selig = domain("a.dat", "WEDGE 12\n1 0\n.5 .1\n0 0\n.5 -.05\n1 0\n");
    Imported lednicer =
        read(file("a.dat", "WEDGE\n4. 2.\n\n0 0\n.5 .1\n1 0\n \n0 0\n.5 -.05\n1 0\n"));
    assertEquals(selig, lednicer.model().domain());
    assertEquals(
        List.of("the counts on line 2 are wrong; the surfaces have 3 and 3 points"),
        lednicer.warnings());
    assertRefused(
        "line 2: expected a number", "a.dat", "WEDGE\n1 ....\n.5 .1\n0 0\n.5 -.05\n1 0\n");
  }

  @Test
  void anAirfoilMayHaveASplineAndAFarField() throws IOException {
    Path naca = EXAMPLES.resolve("naca0012.dat");
    assertEquals(0.081706, read(naca, "spline", "true").model().domain().area(), 2e-6);
    Domain flow = read(naca, "farfield", "10", "spline", "true").model().domain();
    assertEquals(100 * PI - 0.0817, flow.area(), 1e-3);
    assertEquals(Set.of("airfoil", "farfield"), edgeNames(flow));
    assertRefused(
        "line 2: (100, 0) lies far",
        "a.dat",
        Files.readString(naca).replaceFirst("1.0000000", "100"));
  }
}
