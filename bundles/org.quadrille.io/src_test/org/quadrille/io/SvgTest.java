package org.quadrille.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Vec2;

class SvgTest extends FormatTest {
  private static String svg(String body) {
    return "<svg xmlns='http://www.w3.org/2000/svg' width='5cm' viewBox='0 0 200 100'>\n"
        + body
        + "</svg>";
  }

  private void expect(double area, String body, String... options) {
    assertArea(area, "a.svg", svg(body), options);
  }

  @Test
  void pathCommands() {
    expect(2, "<path d='m1 1h2v1H1z'/>");
    expect(0.125, "<path d='M0,0 .5.5-0 5e-1'/>");
    expect(PI, "<path d='M1 0a1 1 0 10-2 0A.5.5 0 0 0 1 0'/>");
    expect(1.5 * PI + 1, "<path d='M2 0A2 1 0 1 1 0 -1Z'/>");
    expect(4.0 / 3, "<path d='M0 0Q1 1 2 0T4 0Z'/>");
    expect(1.2, "<path d='M0 0C0 1 1 1 1 0s1-1 1 0Z'/>");
  }

  @Test
  void basicShapesAndUnits() {
    expect(8 - (4 - PI) / 4, "<rect width='4' height='2' rx='.5'/>");
    expect(2 * PI, "<ellipse rx='2' ry='1'/>");
    expect(96 * 50, "<rect width='1in' height='50%'/>");
    expect(0.5, "<polygon points='0,0 1,0 0,1'/>");
  }

  @Test
  void transformsNestAndYIsNegated() {
    Domain domain =
        domain(
            "a.svg",
            svg(
                "<g transform='translate(10 20) scale(2)'><rect width='3' height='1' transform='rotate(90)'/></g>"));
    assertEquals(0, domain.bounds().centre().distance(new Vec2(9, -23)), 1e-12);
    expect(
        8,
        "<symbol id='s' viewBox='0 0 1 1'><rect width='1' height='1'/></symbol><use href='#s' width='2' height='2'/><use href='#s' x='5' width='2' height='2'/>");
  }

  @Test
  void fillRulesAndUnions() {
    expect(9, "<path d='M0 0h3v3h-3zM1 1h1v1h-1z'/>");
    expect(8, "<g style='fill-rule:evenodd'><path d='M0 0h3v3h-3zM1 1h1v1h-1z'/></g>");
    String overlapping = "<rect width='2' height='2'/><circle r='1' id='circle12'/>";
    expect(4 + 0.75 * PI, overlapping);
    assertEquals(1, domain("a.svg", svg(overlapping)).faces().size());
    assertEquals(
        List.of("fibre", "resin"),
        faceNames(
            domain(
                "a.svg",
                svg(
                    "<rect id='resin' width='4' height='4'/><circle id='fibre' cx='2' cy='2' r='1'/>"))));
  }

  @Test
  void strokesAreReadByNesting() {
    String drawing =
        "<g fill='none' stroke='red'><rect width='4' height='4'/><circle id='bore' cx='2' cy='2' r='1'/></g>";
    expect(16 - PI, "<rect width='100%' height='100%' fill='#fff'/>" + drawing);
    assertEquals(Set.of("bore"), edgeNames(domain("a.svg", svg(drawing))));
  }

  @Test
  void hiddenElementsAreLeftOut() {
    expect(
        1,
        """
        <style>/* c */ g .off, #gone { display: none } @media print { rect { display: none } }</style>
        <defs><circle r='9'/></defs><g><circle class='a off' r='9'/></g><circle id='gone' r='9'/>
        <circle r='9' opacity='0'/><circle r='9' fill='none'/>
        <g visibility='hidden'><circle r='9'/><rect visibility='visible' width='1' height='1'/></g>
        """);
  }

  @Test
  void faultsGiveTheirLine() {
    assertRefused(
        "line 2: in <path>: expected a number at character 8",
        "a.svg",
        svg("<path d='M0 0L1 x'/>"));
    assertRefused("line 2: bad XML", "a.svg", svg("<g>"));
    assertRefused("levels of nesting", "a.svg", svg("<g id='a'><use href='#a'/></g>"));
    assertRefused("is open", "a.svg", svg("<path d='M0 0h1v1' fill='none' stroke='red'/>"));
  }

  @Test
  void externalEntitiesAreNotRead() {
    Path other = file("other.xml", "<circle r='9'/>");
    assertArea(
        1,
        "a.svg",
        "<!DOCTYPE svg SYSTEM 'missing.dtd' [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'><!ENTITY one '1'>]>"
            + svg("&e;<rect width='&one;' height='1'/>"));
  }
}
