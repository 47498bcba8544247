package org.quadrille.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.EdgeUse;
import org.quadrille.geometry.Vec2;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Topology;
import org.quadrille.mesh.internal.outline.Link;
import org.quadrille.mesh.internal.outline.Track;
import org.quadrille.mesh.internal.outline.Tracks;
import org.quadrille.optimization.internal.Ints;

/**
 * Where a planar mesh lies on its domain: the nodes and sides on each track, and each cell's face.
 */
public final class Binding {
  private final QuadMesh mesh;
  private final Topology topology;
  private final Tracks tracks;
  private final List<Link> links = new ArrayList<>();
  private final Map<Integer, Foot> feet = new TreeMap<>();
  private final Map<Integer, Integer> nodeOfVertex = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();
  private final int[] faceOfCell;

  /** The point of an edge, by its curve's parameter, that is nearest to a node. */
  public record Foot(int edge, double t) {}

  /** A node and its place on a track. */
  private record Stop(int node, double s) {}

  /** Binds by position. Boundary nodes go to the nearest track, however far it is. */
  public Binding(QuadMesh mesh, Tracks tracks) {
    this.mesh = mesh;
    this.tracks = tracks;
    topology = new Topology(mesh);
    faceOfCell = new int[mesh.cellCount()];
    Arrays.fill(faceOfCell, -1);
    List<List<Stop>> stops = findStops();
    for (int track = 0; track < tracks.count(); track++) {
      link(track, stops.get(track));
    }
    for (int vertex : tracks.embeddedVertices()) {
      nodeOfVertex.computeIfAbsent(vertex, this::nearestNode);
    }
    spreadFaces();
  }

  public static Binding of(QuadMesh mesh, Domain domain) {
    return new Binding(mesh, new Tracks(domain));
  }

  public Topology topology() {
    return topology;
  }

  public Tracks tracks() {
    return tracks;
  }

  /** The mesh edges on the tracks, in order along each. */
  public List<Link> links() {
    return links;
  }

  /** Where the mesh does not follow the tracks. If there are faults, the rest is incomplete. */
  public List<String> faults() {
    return faults;
  }

  /** By node, the foot of every node on a track. */
  public Map<Integer, Foot> feet() {
    return feet;
  }

  /** By vertex of the domain, the node at each end of a track and at each embedded vertex. */
  public Map<Integer, Integer> vertexNodes() {
    return nodeOfVertex;
  }

  /** The side of a link, in the cell on its left. */
  public int side(Link link) {
    return topology.side(link.from(), link.to());
  }

  /** The edge under the middle of a link. A link may span several edges of the same names. */
  public int edgeOf(Link link) {
    return tracks
        .use(link.track(), tracks.track(link.track()).pieceAt((link.start() + link.end()) / 2))
        .edge();
  }

  /** The point of the true curves a share of the way along a link. */
  public Vec2 curvePoint(Link link, double share) {
    return tracks.track(link.track()).exact(link.start() + share * (link.end() - link.start()));
  }

  /** The mesh with a group for each name of a face or an edge, in order of first use. */
  public QuadMesh named() {
    Map<String, Ints> faces = new LinkedHashMap<>();
    Map<String, Ints> edges = new LinkedHashMap<>();
    Domain domain = tracks.domain();
    domain
        .faces()
        .forEach(face -> face.names().forEach(name -> faces.putIfAbsent(name, new Ints())));
    domain
        .edges()
        .forEach(edge -> edge.names().forEach(name -> edges.putIfAbsent(name, new Ints())));
    for (int cell = 0; cell < faceOfCell.length; cell++) {
      for (String name : domain.faces().get(faceOfCell[cell]).names()) {
        faces.computeIfAbsent(name, key -> new Ints()).add(cell);
      }
    }
    for (Link link : links) {
      for (String name : domain.edges().get(edgeOf(link)).names()) {
        edges.computeIfAbsent(name, key -> new Ints()).add(side(link));
      }
    }
    return mesh.withGroups(groups(faces), groups(edges));
  }

  private static List<QuadMesh.Group> groups(Map<String, Ints> members) {
    return members.entrySet().stream()
        .filter(entry -> !entry.getValue().isEmpty())
        .map(entry -> new QuadMesh.Group(entry.getKey(), entry.getValue().toArray()))
        .toList();
  }

  private List<List<Stop>> findStops() {
    List<List<Stop>> stops = new ArrayList<>();
    boolean inner = false;
    for (int track = 0; track < tracks.count(); track++) {
      stops.add(new ArrayList<>());
      inner |= tracks.run(track).right() >= 0;
    }
    BitSet used = new BitSet();
    for (int node : mesh.corners()) {
      used.set(node, inner || topology.isBoundary(node));
    }
    for (int node = used.nextSetBit(0); node >= 0; node = used.nextSetBit(node + 1)) {
      place(node, stops);
    }
    for (int track = 0; track < tracks.count(); track++) {
      Tracks.Run run = tracks.run(track);
      if (!run.track().isClosed()) {
        for (int vertex : new int[] {run.from(), run.to()}) {
          nodeOfVertex.computeIfAbsent(vertex, this::nearestNode);
        }
      }
    }
    Set<Integer> junctions = new HashSet<>(nodeOfVertex.values());
    stops.forEach(list -> list.removeIf(stop -> junctions.contains(stop.node())));
    return stops;
  }

  private void place(int node, List<List<Stop>> stops) {
    Vec2 point = mesh.point(node);
    boolean boundary = topology.isBoundary(node);
    IntPredicate kind = segment -> tracks.run(tracks.trackOf(segment)).right() < 0 == boundary;
    double slack = 20 * tracks.tolerances().chord();
    int best = tracks.index().nearest(point, boundary ? Double.POSITIVE_INFINITY : slack, kind);
    if (best < 0) {
      return;
    }
    if (offset(point, best) > tracks.tolerances().coincident()) {
      // Where curves nearly touch, the nearest chord need not belong to the nearest curve.
      Ints rivals = new Ints();
      tracks.index().near(point, point, slack, rivals::add);
      for (int rival : rivals.toArray()) {
        best = kind.test(rival) && offset(point, rival) < offset(point, best) ? rival : best;
      }
    }
    if (!boundary && offset(point, best) > 10 * tracks.tolerances().coincident()) {
      return;
    }
    Tracks.Place place = tracks.project(point, best);
    Tracks.Run run = tracks.run(place.track());
    EdgeUse use = tracks.use(place.track(), tracks.pieceOf(best));
    double t = run.track().parameter(point, tracks.pieceOf(best));
    feet.put(node, new Foot(use.edge(), use.forward() ? t : 1 - t));
    stops.get(place.track()).add(new Stop(node, place.s()));
    for (int vertex : new int[] {run.from(), run.to()}) {
      if (vertex >= 0
          && point.distance(tracks.domain().vertices().get(vertex))
              <= tracks.tolerances().coincident()) {
        nodeOfVertex.put(vertex, node);
      }
    }
  }

  private double offset(Vec2 point, int segment) {
    Track track = tracks.track(tracks.trackOf(segment));
    int piece = tracks.pieceOf(segment);
    return point.distance(track.curve(track.curveOf(piece)).point(track.parameter(point, piece)));
  }

  private int nearestNode(int vertex) {
    Vec2 point = tracks.domain().vertices().get(vertex);
    int best = 0;
    for (int node = 1; node < mesh.nodeCount(); node++) {
      best = mesh.point(node).distance(point) < mesh.point(best).distance(point) ? node : best;
    }
    return best;
  }

  private void link(int track, List<Stop> stops) {
    Tracks.Run run = tracks.run(track);
    stops.sort(Comparator.comparingDouble(Stop::s));
    if (!run.track().isClosed()) {
      stops.add(0, new Stop(nodeOfVertex.getOrDefault(run.from(), 0), 0));
      stops.add(new Stop(nodeOfVertex.getOrDefault(run.to(), 0), run.track().length()));
    } else if (stops.isEmpty()) {
      faults.add("no cell reaches the loop through " + run.track().sample(0));
    } else {
      stops.add(new Stop(stops.get(0).node(), stops.get(0).s() + run.track().length()));
    }
    for (int i = 1; i < stops.size(); i++) {
      Link link =
          new Link(
              stops.get(i - 1).node(),
              stops.get(i).node(),
              track,
              stops.get(i - 1).s(),
              stops.get(i).s());
      int side = side(link);
      if (side < 0 || topology.opposite(side) < 0 != run.right() < 0) {
        faults.add("the mesh does not follow the outline at " + mesh.point(link.from()));
        return;
      }
      links.add(link);
    }
  }

  private void spreadFaces() {
    BitSet walls = new BitSet();
    links.forEach(link -> walls.set(side(link)));
    Ints queue = new Ints();
    for (Link link : links) {
      int other = topology.opposite(side(link));
      claim(side(link) / 4, tracks.run(link.track()).left(), queue);
      if (other >= 0) {
        walls.set(other);
        claim(other / 4, tracks.run(link.track()).right(), queue);
      }
    }
    while (!queue.isEmpty()) {
      int cell = queue.pop();
      for (int side = 4 * cell; side < 4 * cell + 4; side++) {
        if (!walls.get(side) && topology.opposite(side) >= 0) {
          claim(topology.opposite(side) / 4, faceOfCell[cell], queue);
        } else if (!walls.get(side) && faults.isEmpty()) {
          faults.add("the mesh has a free edge at " + mesh.point(topology.from(side)));
        }
      }
    }
    if (faults.isEmpty() && Arrays.stream(faceOfCell).anyMatch(face -> face < 0)) {
      faults.add("some cells belong to no face");
    }
  }

  private void claim(int cell, int face, Ints queue) {
    if (faceOfCell[cell] < 0) {
      faceOfCell[cell] = face;
      queue.add(cell);
    } else if (faceOfCell[cell] != face && faults.isEmpty()) {
      faults.add("two faces share the cell at " + mesh.point(mesh.corner(cell, 0)));
    }
  }
}
