package org.quadrille.io.internal.geo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.DomainBuilder;
import org.quadrille.geometry.DomainBuilder.FillRule;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Imported;
import org.quadrille.io.Importer;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Decimals;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Numbers;
import org.quadrille.io.internal.Outlines;
import org.quadrille.io.internal.gmsh.PhysicalTags;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/** Reads a Gmsh script. Its surfaces become faces, and its physical groups their names. */
public final class GeoReader implements Importer {
  private static final Parameter DEFINE =
      new Parameter(
          "define",
          "Variables",
          "NAME=NUMBER: set a variable of a .geo script, in place of the first value that the script gives it.",
          Parameter.Kind.LIST,
          "");

  @Override
  public List<Parameter> parameters() {
    return Outlines.parameters(DEFINE);
  }

  @Override
  public Imported read(Source source, Settings settings) throws IOException {
    Script script = new Script();
    script.run(source, overrides(settings));
    GeoModel model = script.model;
    Map<Entity, List<String>> names = names(model);
    DomainBuilder builder = new DomainBuilder().gap(0);
    List<Entity> surfaces = model.all(2);
    refuseSlopes(script, surfaces.isEmpty() ? model.all(1) : surfaces);
    Function<Entity, List<String>> namesOf = entity -> names.getOrDefault(entity, List.of());
    for (Entity surface : surfaces) {
      builder.region(
          surface.parts.stream().map(curve -> curve(script, curve)).toList(),
          surface.parts.stream().map(namesOf).toList(),
          FillRule.SIMPLE,
          namesOf.apply(surface));
      for (Entity inner : surface.embedded) {
        if (inner.dimension == 0) {
          builder.point(inner.position);
        } else {
          builder.embedded(curve(script, inner), namesOf.apply(inner));
        }
      }
    }
    if (surfaces.isEmpty()) {
      model.all(1).forEach(curve -> builder.outline(curve(script, curve), namesOf.apply(curve)));
      model.warnings.add("there is no surface, so the closed curves are taken as the outline");
    }
    if (!model.ignored.isEmpty()) {
      model.warnings.add(
          "these statements have no effect here: " + String.join(", ", model.ignored));
    }
    Settings tags = Settings.DEFAULTS;
    for (GeoModel.Physical group : model.physicals) {
      tags = PhysicalTags.with(tags, group.dimension(), group.name(), group.tag());
    }
    return Outlines.build(builder, settings)
        .withSettings(tags)
        .withWarnings(List.copyOf(model.warnings));
  }

  private static Map<String, Double> overrides(Settings settings) {
    Map<String, Double> values = new HashMap<>();
    for (String entry : settings.list(DEFINE)) {
      String[] parts = entry.split("=", 2);
      if (parts.length < 2 || Double.isNaN(Numbers.parse(parts[1].strip()))) {
        throw DEFINE.refuse(entry, "NAME=NUMBER");
      }
      values.put(parts[0].strip(), Numbers.parse(parts[1].strip()));
    }
    return values;
  }

  private static Curve curve(Script script, Entity curve) {
    try {
      return curve.curve();
    } catch (InputException e) {
      throw new InputException(
          script.tokens.place(curve.origin) + ": curve " + curve.tag + ": " + e.getMessage(), e);
    }
  }

  private static Map<Entity, List<String>> names(GeoModel model) {
    Map<Entity, List<String>> names = new HashMap<>();
    for (GeoModel.Physical group : model.physicals) {
      String name = Failures.quoted(group.name());
      for (int tag : group.members()) {
        Optional<Entity> member = model.find(group.dimension(), tag);
        member.ifPresent(
            entity -> names.computeIfAbsent(entity, e -> new ArrayList<>()).add(group.name()));
        if (member.isEmpty()) {
          model.warnings.add(
              "the group "
                  + name
                  + " lists a "
                  + GeoModel.KINDS.get(group.dimension())
                  + " that does not exist");
        } else if (model.renumbered.contains(member.get())) {
          model.warnings.add(
              "check the group "
                  + name
                  + ": curves cut by a boolean operation may be numbered otherwise than in Gmsh; select them with Curve In BoundingBox");
        }
      }
    }
    return names;
  }

  private static void refuseSlopes(Script script, List<Entity> entities) {
    List<Entity> points = Entity.closure(entities).stream().filter(e -> e.dimension == 0).toList();
    double size =
        points.stream()
            .map(p -> Box.EMPTY.with(p.position))
            .reduce(Box.EMPTY, Box::union)
            .diagonal();
    for (Entity point : points) {
      if (!(Math.abs(point.z - points.get(0).z) <= 1e-9 * size)) {
        throw new InputException(
            script.tokens.place(point.origin)
                + ": point "
                + point.tag
                + " has z = "
                + Decimals.rough(point.z)
                + " and others have "
                + Decimals.rough(points.get(0).z)
                + "; only geometry parallel to the xy plane is read");
      }
    }
    if (!points.isEmpty() && Math.abs(points.get(0).z) > 1e-9 * size) {
      script.model.warnings.add(
          "the geometry lies at z = " + Decimals.of(points.get(0).z) + " and is meshed at z = 0");
    }
  }
}
