package org.quadrille.pipeline.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Model;
import org.quadrille.mapping.internal.sides.Corners;
import org.quadrille.mesh.MeshRequest;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;
import org.quadrille.mesh.Verifier;
import org.quadrille.pipeline.internal.CurvedCells;
import org.quadrille.pipeline.internal.Options;
import org.quadrille.progress.Progress;

/**
 * Meshes trimmed surfaces with any planar mesher. Each face is flattened conformally, so that in
 * the plane the surface's metric is only a scale, which the size field carries. The plane meshes
 * are then lifted back, checked on the surface, and joined.
 */
public final class Surfaces {
  /** Cells that are valid in the plane can be too large for the surface: these sizes are tried. */
  private static final double[] SHRINKINGS = {1, 0.7, 0.45};

  private final Settings settings;
  private final BiFunction<MeshRequest, Progress, MeshResult> planar;
  private final Progress progress;
  private final int order;
  private final List<Chart> charts = new ArrayList<>();
  private final List<MeshResult> results = new ArrayList<>();
  private final List<Lifted> pieces = new ArrayList<>();

  private Surfaces(
      Settings settings, BiFunction<MeshRequest, Progress, MeshResult> planar, Progress progress) {
    this.settings = settings;
    this.planar = planar;
    this.progress = progress;
    order = CurvedCells.order(settings);
  }

  /**
   * A verified mesh in space, with a group for each face.
   *
   * @param planar meshes one planar request, and verifies the mesh
   */
  public static MeshResult mesh(
      Model model,
      Settings settings,
      BiFunction<MeshRequest, Progress, MeshResult> planar,
      Progress progress) {
    for (Parameter option :
        Stream.concat(Options.all().stream(), Stream.of(Corners.PARAMETER)).toList()) {
      boolean given =
          option.kind() == Parameter.Kind.LIST
              ? settings.has(option)
              : option.equals(Options.MIRROR) && settings.flag(option);
      if (given) {
        throw new InputException(
            "--" + option.key() + " applies to planar outlines, not to surfaces");
      }
    }
    return new Surfaces(settings, planar, progress).run(model);
  }

  private MeshResult run(Model model) {
    long start = System.nanoTime();
    progress.report("Flattening the surfaces", 0);
    for (Model.Part part : model.parts()) {
      for (Sheet sheet : Sheet.of(Objects.requireNonNull(part.surface()), part.domain())) {
        charts.addAll(Atlas.of(sheet, progress));
      }
    }
    Seams seams = new Seams(charts, progress);
    ChartRequests requests = new ChartRequests(charts, seams, settings);
    long flattened = System.nanoTime();
    for (int chart = 0; chart < charts.size(); chart++) {
      progress.report("Meshing " + name(chart), 0.1 + 0.9 * chart / charts.size());
      try {
        meshChart(chart, seams, requests);
      } catch (MeshingException e) {
        throw new MeshingException(name(chart) + ": " + e.getMessage());
      }
    }
    Stitching stitching = new Stitching(pieces, seams);
    MeshResult result =
        summary(verified(stitching.mesh(charts)))
            .withFact("sharedEdges", seams.seams.size() - stitching.openSeams());
    if (stitching.openSeams() > 0) {
      result =
          result.withWarning(
              "along "
                  + stitching.openSeams()
                  + " edges the faces that meet have different nodes, and are not joined");
    }
    return result
        .withSeconds("flatten", (flattened - start) / 1e9)
        .withSeconds("mesh", (System.nanoTime() - flattened) / 1e9);
  }

  private void meshChart(int chart, Seams seams, ChartRequests requests) {
    for (double factor : SHRINKINGS) {
      MeshRequest request = requests.of(chart, factor);
      MeshResult flat = CurvedCells.raise(meshFlat(request), request.domain(), order, progress);
      Lifted lifted =
          Lifted.of(
              flat.mesh(),
              charts.get(chart),
              request.domain(),
              edge -> seams.rims.get(seams.rim(chart, edge)),
              progress);
      if (lifted.isValid()) {
        results.add(flat);
        pieces.add(lifted);
        return;
      }
    }
    throw new MeshingException(
        "the cells are too large to follow the surface; use a smaller size or a finer grid");
  }

  /** A method that cannot keep the nodes on the seams may still mesh the face on its own. */
  private MeshResult meshFlat(MeshRequest request) {
    try {
      return planar.apply(request, progress.silent());
    } catch (MeshingException e) {
      if (request.fixedNodes().isEmpty()) {
        throw e;
      }
      return planar.apply(
          new MeshRequest(request.domain(), request.size(), settings), progress.silent());
    }
  }

  private static QuadMesh verified(QuadMesh mesh) {
    List<String> faults = Verifier.faults(mesh);
    if (!faults.isEmpty()) {
      throw new MeshingException("the joined faces are not a valid mesh: " + faults.get(0));
    }
    if (mesh.order() > 1) {
      CurvedCells.certify(mesh);
    }
    return mesh;
  }

  private MeshResult summary(QuadMesh mesh) {
    List<String> methods = results.stream().map(MeshResult::method).distinct().toList();
    MeshResult result =
        new MeshResult(
            mesh, methods.size() == 1 ? methods.get(0) : settings.text(Options.method()));
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int chart = 0; chart < charts.size(); chart++) {
      MeshResult own = results.get(chart);
      rows.add(
          new TreeMap<>(
              Map.of(
                  "face", name(chart), "method", own.method(), "cells", own.mesh().cellCount())));
      result = own.fallback() ? result.asFallback() : result;
      for (String warning : own.warnings()) {
        result = result.withWarning(name(chart) + ", laid flat: " + warning);
      }
    }
    return result.withFact("charts", rows);
  }

  private String name(int chart) {
    List<String> names = charts.get(chart).sheet().names();
    return names.isEmpty() ? "surface " + (chart + 1) : String.join(", ", names);
  }
}
