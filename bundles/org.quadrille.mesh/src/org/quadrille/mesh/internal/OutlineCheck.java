package org.quadrille.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.mesh.internal.outline.Tracks;

/** Checks that a mesh keeps to its domain's curves, corners and fixed nodes. */
public final class OutlineCheck {
  private static final double SHARP = Math.toRadians(45);
  private static final double NEARLY_STRAIGHT = Math.toRadians(30);

  private OutlineCheck() {}

  /** At most one fault of each kind. */
  public static List<String> faults(QuadMesh mesh, Binding binding, MeshRequest request) {
    if (!binding.faults().isEmpty()) {
      return binding.faults().subList(0, 1);
    }
    Tracks tracks = binding.tracks();
    Domain domain = tracks.domain();
    double tolerance = tracks.tolerances().onCurve();
    List<String> faults = new ArrayList<>();
    binding.feet().entrySet().stream()
        .filter(
            e ->
                mesh.point(e.getKey())
                        .distance(
                            domain.edges().get(e.getValue().edge()).curve().point(e.getValue().t()))
                    > tolerance)
        .findFirst()
        .ifPresent(
            e -> faults.add("the node at " + mesh.point(e.getKey()) + " is off the outline"));
    binding.vertexNodes().entrySet().stream()
        .filter(
            e -> mesh.point(e.getValue()).distance(domain.vertices().get(e.getKey())) > tolerance)
        .findFirst()
        .ifPresent(
            e -> faults.add("there is no node at the vertex " + domain.vertices().get(e.getKey())));
    double cell = Math.sqrt(tracks.area() / mesh.cellCount());
    binding.links().stream()
        .flatMap(link -> cutCorner(tracks.track(link.track()), link, cell, tolerance).stream())
        .findFirst()
        .ifPresent(corner -> faults.add("the corner at " + corner + " is cut off"));
    if (!request.fixedNodes().isEmpty()) {
      Map<Integer, Long> counts =
          binding.links().stream()
              .collect(Collectors.groupingBy(binding::edgeOf, Collectors.counting()));
      request.fixedNodes().entrySet().stream()
          .filter(e -> counts.getOrDefault(e.getKey(), 0L) != e.getValue().length - 1)
          .findFirst()
          .ifPresent(
              e ->
                  faults.add(
                      "the edge from "
                          + domain.edges().get(e.getKey()).curve().start()
                          + " does not have its "
                          + (e.getValue().length - 1)
                          + " cells"));
    }
    return faults;
  }

  /** A sharp corner under a link with two cells' length of nearly straight outline on each side. */
  private static Optional<Vec2> cutCorner(Track track, Link link, double cell, double tolerance) {
    for (double s : track.samplesBetween(link.start() + tolerance, link.end() - tolerance)) {
      double turn = turnAt(track, s);
      if (turn > SHARP) {
        double reach = Math.max(2 * cell, link.end() - link.start());
        boolean nearEnd = !track.isClosed() && Math.min(s, track.length() - s) < reach / 4;
        if (!nearEnd
            && Arrays.stream(track.samplesBetween(s - reach, s + reach))
                        .map(near -> turnAt(track, near))
                        .sum()
                    - turn
                < NEARLY_STRAIGHT) {
          return Optional.of(track.point(s));
        }
      }
    }
    return Optional.empty();
  }

  private static double turnAt(Track track, double s) {
    return Math.abs(track.turn(track.nearestSample(s)));
  }
}
