package org.quadrille.io.internal.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadrille.geometry.Affine;
import org.quadrille.io.Target;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.Partition;
import org.quadrille.io.internal.TextOutput;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.QuadMesh.Group;
import org.quadrille.mesh.Settings;

/**
 * A mesh as Gmsh sees it, for the writers of both versions. Sides and cells that share their groups
 * make one entity. Groups are indexed with the edge groups first.
 */
final class MshLayout {
  static final List<Parameter> PARAMETERS = List.of(PhysicalTags.EDGE, PhysicalTags.FACE);

  private static final int MAX_NAME_BYTES = 127;

  private final QuadMesh mesh;
  private final List<String> names = new ArrayList<>();
  private final List<Partition> curves;
  private final List<Partition> surfaces = new ArrayList<>();
  private final int[] places;
  private final int[] tags;

  MshLayout(QuadMesh mesh, Target target, Settings settings) {
    this.mesh = mesh;
    places = ElementTypes.latticePlaces(mesh.order());
    curves = Partition.of(4 * mesh.cellCount(), mesh.edgeGroups(), false);
    List<String> edgeNames = mesh.edgeGroups().stream().map(Group::name).toList();
    List<String> faceNames = mesh.faceGroups().stream().map(Group::name).toList();
    names.addAll(legal(target).of(edgeNames));
    names.addAll(legal(target).of(faceNames));
    int edges = edgeNames.size();
    for (Partition part : Partition.of(mesh.cellCount(), mesh.faceGroups(), true)) {
      int[] groups = Arrays.stream(part.groups()).map(group -> group + edges).toArray();
      if (groups.length == 0 && !names.isEmpty()) {
        // Once there are physical groups, readers drop or refuse cells that are in none.
        groups = new int[] {names.size()};
        names.add(legal(target).reserving(names.toArray(String[]::new)).unused("domain"));
      }
      surfaces.add(new Partition(groups, part.members()));
    }
    tags = Arrays.copyOf(PhysicalTags.wanted(edgeNames, PhysicalTags.EDGE, settings), names.size());
    System.arraycopy(
        PhysicalTags.wanted(faceNames, PhysicalTags.FACE, settings),
        0,
        tags,
        edges,
        faceNames.size());
    Set<Integer> taken = Arrays.stream(tags).boxed().collect(Collectors.toSet());
    for (int group = 0, next = 1; group < tags.length; group++) {
      for (; tags[group] == 0; next++) {
        tags[group] = taken.contains(next) ? 0 : next;
      }
    }
  }

  /** The physical tag of a group. */
  int tag(int group) {
    return tags[group];
  }

  /** The entities of dimension 1 or 2. */
  List<Partition> entities(int dimension) {
    return dimension == 1 ? curves : surfaces;
  }

  int elementType(int dimension) {
    return dimension == 1 ? ElementTypes.line(mesh.order()) : ElementTypes.quad(mesh.order());
  }

  void writeNames(TextOutput out) {
    if (!names.isEmpty()) {
      out.line("$PhysicalNames").row(names.size());
      for (int i = 0; i < names.size(); i++) {
        out.put(i < mesh.edgeGroups().size() ? "1 " : "2 ").put(tags[i]);
        out.put(" \"").put(names.get(i)).line("\"");
      }
      out.line("$EndPhysicalNames");
    }
  }

  /** Ends an element's line with the nodes of a side or a cell. */
  void writeNodes(TextOutput out, int dimension, int member) {
    int order = mesh.order();
    if (dimension == 1) {
      for (int k = 0; k <= order; k++) {
        out.put(' ').put(mesh.sideNode(member, k < 2 ? k * order : k - 1) + 1);
      }
    } else {
      for (int place : places) {
        out.put(' ').put(mesh.node(member, place % (order + 1), place / (order + 1)) + 1);
      }
    }
    out.end();
  }

  /** Writes the periodic pairs. The versions differ only in what precedes the matrix. */
  void writePeriodic(TextOutput out, String beforeMatrix) {
    List<QuadMesh.Periodicity> pairs =
        mesh.periodicities().stream()
            .filter(pair -> curveOf(pair.master()) > 0 && curveOf(pair.copy()) > 0)
            .toList();
    if (pairs.isEmpty()) {
      return;
    }
    out.line("$Periodic").row(pairs.size());
    for (QuadMesh.Periodicity pair : pairs) {
      Affine map = pair.map();
      out.row(1, curveOf(pair.copy()), curveOf(pair.master())).put(beforeMatrix);
      for (double entry :
          new double[] {map.a(), map.c(), 0, map.e(), map.b(), map.d(), 0, map.f()}) {
        out.put(' ').put(entry);
      }
      out.line(" 0 0 1 0 0 0 0 1").row(pair.copyNodes().length);
      for (int i = 0; i < pair.copyNodes().length; i++) {
        out.row(pair.copyNodes()[i] + 1, pair.masterNodes()[i] + 1);
      }
    }
    out.line("$EndPeriodic");
  }

  /** The tag of the first curve in an edge group, or 0. */
  private int curveOf(String name) {
    for (int i = 0; i < curves.size(); i++) {
      for (int group : curves.get(i).groups()) {
        if (mesh.edgeGroups().get(group).name().equals(name)) {
          return i + 1;
        }
      }
    }
    return 0;
  }

  private static LegalNames legal(Target target) {
    return new LegalNames(target, LegalNames::quotable, MAX_NAME_BYTES, false);
  }
}
