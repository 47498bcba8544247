package org.quadrille.io.internal.solvers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.quadrille.geometry.Box;
import org.quadrille.io.Exporter;
import org.quadrille.io.Target;
import org.quadrille.io.internal.Decimals;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.Meshes;
import org.quadrille.io.internal.Numbers;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;

/**
 * Writes an OpenFOAM polyMesh. The target is the polyMesh folder itself, or a .foam file beside
 * which constant/polyMesh is made, or else the folder of the case.
 */
public final class FoamWriter implements Exporter {
  private static final Parameter THICKNESS =
      new Parameter(
          "thickness",
          "Thickness",
          "The depth in z of an OpenFOAM mesh. By default, a power of ten that suits the model.",
          Parameter.Kind.NUMBER,
          "");
  private static final Parameter WALL =
      new Parameter(
          "wall",
          "Walls",
          "NAME: an edge that OpenFOAM is to treat as a wall, as it does those with 'wall' in their name.",
          Parameter.Kind.LIST,
          "");

  @Override
  public List<Parameter> parameters() {
    return List.of(THICKNESS, WALL);
  }

  @Override
  public void write(MeshResult result, Target target, Settings settings) throws IOException {
    QuadMesh mesh = Meshes.straight(Meshes.planar(result.mesh(), "OpenFOAM"), target);
    double thickness =
        settings.has(THICKNESS)
            ? settings.number(THICKNESS)
            : Numbers.parse(
                "1e" + (Math.round(Math.log10(Box.of(mesh.coordinates()).diagonal())) - 1));
    if (!(thickness > 0)) {
      throw THICKNESS.refuse(Decimals.of(thickness), "a positive number");
    }
    Set<String> walls = new HashSet<>();
    for (String wall : settings.list(WALL)) {
      if (!wall.equals("boundary")
          && mesh.edgeGroups().stream().noneMatch(edge -> edge.name().equals(wall))) {
        throw WALL.refuse(wall, "the name of an edge");
      }
      walls.add(LegalNames.identifier(wall));
    }
    new PolyMesh(mesh, target, folder(target))
        .write(
            thickness,
            name -> walls.contains(name) || name.toLowerCase(Locale.ROOT).contains("wall"));
  }

  private static Path folder(Target target) throws IOException {
    String name = String.valueOf(target.path().getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(".foam")) {
      target.open(target.path()).close();
      return target.path().resolveSibling("constant").resolve("polyMesh");
    }
    return name.endsWith("polymesh")
        ? target.path()
        : target.path().resolve("constant").resolve("polyMesh");
  }
}
