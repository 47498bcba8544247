package org.quadrille.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Model;
import org.quadrille.geometry.NurbsSurface;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Content;
import org.quadrille.io.Formats;
import org.quadrille.io.Imported;
import org.quadrille.io.Outputs;
import org.quadrille.io.internal.Decimals;
import org.quadrille.io.internal.gismo.GismoReader;
import org.quadrille.mapping.internal.Shape;
import org.quadrille.mapping.internal.certificate.Certificate;
import org.quadrille.mapping.internal.certificate.Certifier;
import org.quadrille.mapping.internal.certificate.JacobianField;
import org.quadrille.mapping.internal.certificate.PatchMap;
import org.quadrille.mapping.internal.certificate.Verdict;
import org.quadrille.mapping.internal.coons.Blending;
import org.quadrille.mapping.internal.sides.Corners;
import org.quadrille.mapping.internal.sides.FourSides;
import org.quadrille.mapping.internal.sides.Grids;
import org.quadrille.mesh.Figure;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.MeshingException;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;

/** {@code certify}: is a region's Coons map, or each patch in a file, regular? */
final class CertifyCommand implements Command {
  private static final int DEEPEST = 50;
  private static final int PICTURE_CELLS = 64;

  private static final Parameter DEPTH =
      new Parameter(
          "depth",
          "Depth",
          "How often the Jacobian may be subdivided before the verdict is 'undecided'.",
          Parameter.Kind.INTEGER,
          String.valueOf(Certifier.DEFAULT_DEPTH));

  @Override
  public Synopsis synopsis() {
    return new Synopsis(
        "certify",
        "IN [-o OUT]",
        "Prove that a region's Coons map, or a file's patches, do not fold.",
        """
        Exits with 0 if the map is regular, and with 1 if it is folded or undecided.
        OUT is a picture of the scaled Jacobian (.svg, .png) or the certified patch (.xml).

        Examples:
          quadrille certify examples/wave.geo -o jacobian.svg
          quadrille certify examples/vane.geo --move 0.7,0.2
          quadrille certify patch.xml --json
        """);
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(
            Stream.of(Reports.JSON, Blending.PARAMETER, Corners.PARAMETER, DEPTH),
            MarginSearch.PARAMETERS.stream())
        .toList();
  }

  @Override
  public int run(Invocation call) {
    Settings settings = call.settings();
    int depth = settings.integer(DEPTH);
    if (depth < 0 || depth > DEEPEST) {
      throw DEPTH.refuse(settings.text(DEPTH), "from 0 to " + DEEPEST);
    }
    List<Shape> shapes = read(call.input(), settings, call::warn);
    List<Certificate> certificates = shapes.stream().map(shape -> shape.certify(depth)).toList();
    Certificate worst =
        Collections.min(
            certificates,
            Comparator.comparing((Certificate c) -> c.verdict() != Verdict.FOLDED)
                .thenComparing(Certificate::lowerBound));
    int index = certificates.indexOf(worst);
    Map<String, Object> facts = new LinkedHashMap<>(worst.facts());
    List<String> lines =
        new ArrayList<>(List.of(describe(shapes, index, facts) + " is " + worst.summary()));
    if (shapes.get(index) instanceof Shape.Coons coons && coons.boundary().fitError() > 0) {
      lines.add(
          "  arcs and rational sides were fitted by splines, within "
              + Decimals.rough(coons.boundary().fitError()));
    }
    new MarginSearch(call, shapes, depth).run(facts, lines);
    if (settings.flag(Reports.JSON)) {
      call.out().println(Json.text(facts).strip());
    } else {
      lines.forEach(call.out()::println);
    }
    write(call, shapes, index, worst);
    return worst.isRegular() ? 0 : 1;
  }

  /** The file's patches or, if it has none or the user chose sides or a blending, its Coons map. */
  static List<Shape> read(Path file, Settings settings, Consumer<String> warn) {
    boolean coons = settings.has(Blending.PARAMETER) || settings.has(Corners.PARAMETER);
    Imported imported =
        Formats.read(
            file,
            Content.GEOMETRY,
            "",
            coons ? settings : settings.with(GismoReader.PATCHES_ONLY, "true"));
    imported.warnings().forEach(warn);
    Model model = imported.model();
    if (!coons && !model.patches().isEmpty()) {
      return model.patches().stream().<Shape>map(Shape.Patch::new).toList();
    }
    Settings merged = imported.settings().overriddenBy(settings);
    try {
      return List.of(new Shape.Coons(FourSides.of(model.domain(), merged), Blending.of(merged)));
    } catch (MeshingException e) {
      throw new InputException(file + ": there is no Coons map to certify: " + e.getMessage(), e);
    }
  }

  private static String describe(List<Shape> shapes, int index, Map<String, Object> facts) {
    if (shapes.get(index) instanceof Shape.Coons coons) {
      String blending = coons.blending().name().toLowerCase(Locale.ROOT);
      facts.put("map", "coons");
      facts.put("blending", blending);
      facts.put("fitTolerance", coons.boundary().fitError());
      return "The Coons map with " + blending + " blending";
    }
    boolean clockwise = new PatchMap(shapes.get(index).patch()).isClockwise();
    facts.put("map", "patch");
    facts.put("patches", shapes.size());
    facts.put("patch", index);
    facts.put("clockwise", clockwise);
    return (shapes.size() == 1
            ? "The patch"
            : "Patch " + index + ", the worst of " + shapes.size() + ",")
        + (clockwise ? " (clockwise, so with its Jacobian negated)" : "");
  }

  private static void write(Invocation call, List<Shape> shapes, int index, Certificate worst) {
    try (Outputs outputs = new Outputs()) {
      for (Path file : call.outputs()) {
        switch (Formats.exporter(file, Content.MESH, "").id()) {
          case "svg", "png" ->
              outputs.add(
                  file,
                  "",
                  picture(shapes.get(index), worst),
                  call.settings()
                      .with("overlay", "quality,mesh,control-net")
                      .with("stages", "false"));
          case "gismo" -> {
            List<NurbsSurface> patches = shapes.stream().map(Shape::patch).toList();
            if (worst.isRegular()
                && patches.stream()
                    .allMatch(patch -> new PatchMap(patch).certify(DEEPEST).isRegular())) {
              outputs.add(file, "", new Model(List.of(), patches), call.settings());
            } else {
              call.warn(file + " is not written, because the patch is not certified");
            }
          }
          default ->
              throw new InputException(
                  file + ": certify writes .svg, .png and .xml; `quadrille mesh` writes meshes");
        }
      }
      outputs.commit();
    }
  }

  /** A fine grid of parameter lines, with a diamond round the witness. */
  private static MeshResult picture(Shape shape, Certificate certificate) {
    QuadMesh grid = JacobianField.of(shape.map(), PICTURE_CELLS).grid();
    MeshResult result = new MeshResult(grid, "certify");
    Certificate.Witness witness = certificate.witness();
    if (witness == null) {
      return result;
    }
    double radius = Box.of(grid.coordinates()).diagonal() / 60;
    List<Vec2> diamond =
        IntStream.rangeClosed(0, 4)
            .mapToObj(k -> witness.point().plus(Vec2.polar(k * Math.PI / 2).times(radius)))
            .toList();
    return result.withFigure(
        new Figure("control-net", "Witness", List.of(Grids.coordinates(diamond))));
  }
}
