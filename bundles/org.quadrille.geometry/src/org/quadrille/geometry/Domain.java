package org.quadrille.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.internal.Quadrature;

/**
 * What is meshed: named faces with holes that share named edges. Edges meet only at vertices, end
 * on them to within {@link Tolerances#coincident}, and each belongs to a face. The constructor
 * trusts this; {@code DomainBuilder} makes a checked domain from loose curves.
 */
public record Domain(List<Vec2> vertices, List<Edge> edges, List<Face> faces) {
  /** Copies the lists. */
  public Domain {
    vertices = List.copyOf(vertices);
    edges = List.copyOf(edges);
    faces = List.copyOf(faces);
  }

  /** One unnamed face from closed chains of curves in either winding, the outer one first. */
  public static Domain ofLoops(List<? extends List<? extends Curve>> loops) {
    List<Vec2> vertices = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    List<List<EdgeUse>> uses = new ArrayList<>();
    for (List<? extends Curve> loop : loops) {
      int first = vertices.size();
      List<EdgeUse> chain = new ArrayList<>();
      for (int i = 0; i < loop.size(); i++) {
        vertices.add(loop.get(i).start());
        edges.add(new Edge(loop.get(i), first + i, first + (i + 1) % loop.size(), List.of()));
        chain.add(new EdgeUse(first + i, true));
      }
      uses.add(signedArea(loop) > 0 == uses.isEmpty() ? chain : backwards(chain));
    }
    return new Domain(vertices, edges, List.of(new Face(List.of(), uses)));
  }

  /** The curve of an edge, in the direction of its use. */
  public Curve curve(EdgeUse use) {
    Curve curve = edges.get(use.edge()).curve();
    return use.forward() ? curve : curve.reversed();
  }

  /** The index of the vertex at which a use starts. */
  public int startOf(EdgeUse use) {
    Edge edge = edges.get(use.edge());
    return use.forward() ? edge.from() : edge.to();
  }

  public Box bounds() {
    return edges.stream().map(edge -> edge.curve().bounds()).reduce(Box.EMPTY, Box::union);
  }

  public double area() {
    return faces.stream().mapToDouble(this::area).sum();
  }

  public double area(Face face) {
    return face.loops().stream()
        .mapToDouble(loop -> signedArea(loop.stream().map(this::curve).toList()))
        .sum();
  }

  /** The image under an invertible map, with the same indices. A mirror turns the loops round. */
  public Domain transformed(Affine map) {
    List<Face> mapped = faces;
    if (map.determinant() < 0) {
      mapped =
          faces.stream()
              .map(
                  face ->
                      new Face(
                          face.names(),
                          face.loops().stream().map(Domain::backwards).toList(),
                          face.embeddedEdges(),
                          face.embeddedVertices()))
              .toList();
    }
    return new Domain(
        vertices.stream().map(map::apply).toList(),
        edges.stream()
            .map(e -> new Edge(e.curve().transformed(map), e.from(), e.to(), e.names()))
            .toList(),
        mapped);
  }

  private static List<EdgeUse> backwards(List<EdgeUse> loop) {
    return IntStream.range(0, loop.size())
        .mapToObj(i -> loop.get(loop.size() - 1 - i).reversed())
        .toList();
  }

  private static double signedArea(List<? extends Curve> loop) {
    Vec2 origin = loop.get(0).start();
    double twice = 0;
    for (Curve curve : loop) {
      twice +=
          curve instanceof Line
              ? curve.start().minus(origin).cross(curve.end().minus(origin))
              : Quadrature.along(
                  curve, t -> curve.point(t).minus(origin).cross(curve.derivative(t)));
    }
    return twice / 2;
  }
}
