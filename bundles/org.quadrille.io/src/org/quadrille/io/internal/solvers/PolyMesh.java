package org.quadrille.io.internal.solvers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.quadrille.io.Target;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.Meshes;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.QuadMesh.Group;
import org.quadrille.mesh.Topology;
import org.quadrille.optimization.internal.Ints;

/**
 * A planar mesh as one layer of hexahedra in OpenFOAM's files. Faces come in the order that it
 * demands: inner ones by owner and then neighbour, each patch in turn, and the empty front and
 * back.
 */
final class PolyMesh {
  private static final String EMPTY_PATCH = "frontAndBack";

  private final QuadMesh mesh;
  private final Target target;
  private final Path folder;
  private final Topology topology;
  private final List<Group> groups;

  /** The side that each upright face stands on, as its owner has it. */
  private final Ints sides = new Ints();

  private final int innerFaces;

  PolyMesh(QuadMesh mesh, Target target, Path folder) {
    this.mesh = mesh;
    this.target = target;
    this.folder = folder;
    topology = new Topology(mesh);
    groups = Meshes.patches(mesh, topology, legal().reserving(EMPTY_PATCH), target);
    int[] neighbours = new int[4];
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      for (int k = 0; k < 4; k++) {
        neighbours[k] = topology.opposite(4 * cell + k);
      }
      Arrays.sort(neighbours);
      for (int other : neighbours) {
        if (other / 4 > cell) {
          sides.add(topology.opposite(other));
        }
      }
    }
    innerFaces = sides.size();
    groups.forEach(group -> sides.addAll(part(group, true)));
  }

  void write(double thickness, Predicate<String> isWall) throws IOException {
    int nodes = mesh.nodeCount();
    int faces = sides.size() + 2 * mesh.cellCount();
    list(
        "vectorField",
        "points",
        2 * nodes,
        (out, i) ->
            out.put('(')
                .put(mesh.x(i % nodes))
                .put(' ')
                .put(mesh.y(i % nodes))
                .put(' ')
                .put(i < nodes ? 0 : thickness)
                .put(')'));
    list("faceList", "faces", faces, this::writeFace);
    list(
        "labelList",
        "owner",
        faces,
        (out, i) ->
            out.put(i < sides.size() ? sides.get(i) / 4 : (i - sides.size()) % mesh.cellCount()));
    list(
        "labelList",
        "neighbour",
        innerFaces,
        (out, i) -> out.put(topology.opposite(sides.get(i)) / 4));
    writeBoundary(isWall);
    // Zones are written even if there are none, so that those of an earlier mesh do not linger.
    List<Group> zones = legal().renamed(mesh.faceGroups());
    list(
        "regIOobject",
        "cellZones",
        zones.size(),
        (out, i) -> {
          labels(
              out.put(zones.get(i).name() + "\n{\n    type cellZone;\n    cellLabels "),
              zones.get(i).members());
          out.put('}');
        });
    writeFaceZones();
  }

  private void writeFace(TextOutput out, int face) {
    int front = mesh.nodeCount();
    out.put("4(");
    if (face < sides.size()) {
      int from = topology.from(sides.get(face));
      int to = topology.to(sides.get(face));
      out.put(from).put(' ').put(to).put(' ').put(to + front).put(' ').put(from + front);
    } else {
      int cell = (face - sides.size()) % mesh.cellCount();
      boolean back = face - sides.size() < mesh.cellCount();
      for (int k = 0; k < 4; k++) {
        (k == 0 ? out : out.put(' '))
            .put(back ? mesh.corner(cell, -k) : mesh.corner(cell, k) + front);
      }
    }
    out.put(')');
  }

  private void writeBoundary(Predicate<String> isWall) throws IOException {
    List<String> patches = new ArrayList<>();
    int start = innerFaces;
    for (Group group : groups) {
      int count = part(group, true).length;
      if (count > 0) {
        patches.add(
            patch(group.name(), isWall.test(group.name()) ? "wall" : "patch", count, start));
        start += count;
      }
    }
    patches.add(patch(EMPTY_PATCH, "empty", 2 * mesh.cellCount(), start));
    list("polyBoundaryMesh", "boundary", patches.size(), (out, i) -> out.put(patches.get(i)));
  }

  private static String patch(String name, String type, int count, int start) {
    return name
        + "\n{\n    type "
        + type
        + ";\n    nFaces "
        + count
        + ";\n    startFace "
        + start
        + ";\n}";
  }

  /** Named edges inside the mesh. */
  private void writeFaceZones() throws IOException {
    List<Group> zones =
        groups.stream()
            .map(g -> new Group(g.name(), part(g, false)))
            .filter(g -> g.members().length > 0)
            .toList();
    int[] faceOfSide = new int[zones.isEmpty() ? 0 : 4 * mesh.cellCount()];
    for (int face = 0; face < innerFaces && !zones.isEmpty(); face++) {
      faceOfSide[sides.get(face)] = face;
      faceOfSide[topology.opposite(sides.get(face))] = face;
    }
    list(
        "regIOobject",
        "faceZones",
        zones.size(),
        (out, i) -> {
          int[] members = zones.get(i).members();
          labels(
              out.put(zones.get(i).name() + "\n{\n    type faceZone;\n    faceLabels "),
              Arrays.stream(members).map(side -> faceOfSide[side]).toArray());
          out.put("    flipMap List<bool> ").put(members.length).put('(');
          Arrays.stream(members)
              .forEach(side -> out.put(sides.get(faceOfSide[side]) == side ? " 0" : " 1"));
          out.put(");\n}");
        });
  }

  private int[] part(Group group, boolean onBoundary) {
    return Arrays.stream(group.members())
        .filter(side -> topology.opposite(side) < 0 == onBoundary)
        .toArray();
  }

  private static void labels(TextOutput out, int[] labels) {
    out.put("List<label> ").put(labels.length).line("\n(");
    Arrays.stream(labels).forEach(label -> out.put(label).end());
    out.line(");");
  }

  private void list(String type, String name, int count, ObjIntConsumer<TextOutput> item)
      throws IOException {
    try (TextOutput out = new TextOutput(target.open(folder.resolve(name)))) {
      out.line("FoamFile\n{\n    version 2.0;\n    format ascii;\n    class " + type + ";");
      out.line("    location \"constant/polyMesh\";\n    object " + name + ";\n}\n")
          .put(count)
          .line("\n(");
      for (int i = 0; i < count; i++) {
        item.accept(out, i);
        out.end();
      }
      out.line(")");
    }
  }

  private LegalNames legal() {
    return new LegalNames(target, LegalNames::identifier, 127, false);
  }
}
