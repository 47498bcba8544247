package org.quadrille.io.internal.gis;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.geometry.Curve;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Imported;
import org.quadrille.io.Importer;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.Limit;
import org.quadrille.io.internal.Numbers;
import org.quadrille.io.internal.Outlines;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/** Reads GeoJSON (RFC 7946). A feature's "name" property names its faces. */
public final class GeoJsonReader implements Importer {
  @Override
  public List<Parameter> parameters() {
    return Outlines.parameters();
  }

  @Override
  public Imported read(Source source, Settings settings) throws IOException {
    Shapes shapes = new Shapes();
    visit(parse(source.text()), "$", List.of(), shapes);
    return shapes.build(settings);
  }

  private static JsonElement parse(String text) {
    try (JsonReader reader = new JsonReader(new StringReader(text))) {
      reader.setStrictness(Strictness.STRICT);
      reader.setNestingLimit(Limit.NESTING.value());
      JsonElement root = JsonParser.parseReader(reader);
      reader.peek(); // Fails on anything after the document.
      return root;
    } catch (JsonParseException | IOException e) {
      Matcher parts =
          Pattern.compile("(?:\\S+Exception: )?(.*) at line (\\d+) column (\\d+)")
              .matcher(String.valueOf(e.getMessage()));
      if (!parts.find()) {
        throw new InputException("bad JSON", e);
      }
      String cause =
          parts.group(1).startsWith("Use JsonReader")
              ? "unexpected text"
              : LegalNames.oneLine(parts.group(1));
      throw new InputException(
          "line " + parts.group(2) + ", column " + parts.group(3) + ": bad JSON: " + cause, e);
    }
  }

  private static void visit(
      @Nullable JsonElement element, String path, List<String> names, Shapes shapes) {
    if (!(element instanceof JsonObject object)
        || !(object.get("type") instanceof JsonPrimitive type)) {
      throw new InputException("at " + path + ": expected a GeoJSON object with a \"type\"");
    }
    JsonElement coordinates = object.get("coordinates");
    String inner = path + ".coordinates";
    switch (type.getAsString().toLowerCase(Locale.ROOT)) {
      case "featurecollection" ->
          each(object.get("features"), path + ".features", (e, at) -> visit(e, at, names, shapes));
      case "geometrycollection" ->
          each(
              object.get("geometries"),
              path + ".geometries",
              (e, at) -> visit(e, at, names, shapes));
      case "feature" -> {
        if (object.has("geometry") && !object.get("geometry").isJsonNull()) {
          visit(object.get("geometry"), path + ".geometry", names(object), shapes);
        }
      }
      case "polygon" -> shapes.polygon(rings(coordinates, inner), names);
      case "multipolygon" ->
          each(coordinates, inner, (e, at) -> shapes.polygon(rings(e, at), names));
      case "linestring" -> shapes.line(chain(coordinates, inner), names);
      case "multilinestring" -> shapes.line(rings(coordinates, inner), names);
      case "point" -> shapes.point(point(coordinates, inner));
      case "multipoint" -> each(coordinates, inner, (e, at) -> shapes.point(point(e, at)));
      default ->
          throw new InputException(
              "at " + path + ": " + Failures.quoted(type.getAsString()) + " is not a GeoJSON type");
    }
  }

  private static List<String> names(JsonObject feature) {
    if (feature.get("properties") instanceof JsonObject properties) {
      for (String key : List.of("name", "NAME", "Name")) {
        if (properties.get(key) instanceof JsonPrimitive name && !name.getAsString().isBlank()) {
          return List.of(name.getAsString().strip());
        }
      }
    }
    return List.of();
  }

  private static List<Curve> rings(@Nullable JsonElement element, String path) {
    List<Curve> curves = new ArrayList<>();
    each(element, path, (ring, at) -> curves.addAll(chain(ring, at)));
    return curves;
  }

  private static List<Curve> chain(@Nullable JsonElement element, String path) {
    List<Vec2> points = new ArrayList<>();
    each(element, path, (position, at) -> points.add(point(position, at)));
    return Outlines.polyline(points, false);
  }

  private static Vec2 point(@Nullable JsonElement element, String path) {
    if (element instanceof JsonArray array
        && array.size() >= 2
        && array.get(0) instanceof JsonPrimitive x
        && array.get(1) instanceof JsonPrimitive y) {
      Vec2 point = new Vec2(Numbers.parse(x.getAsString()), Numbers.parse(y.getAsString()));
      if (!Double.isNaN(point.x() + point.y())) {
        return point;
      }
    }
    throw new InputException("at " + path + ": expected a position [x, y]");
  }

  private static void each(
      @Nullable JsonElement element, String path, BiConsumer<JsonElement, String> action) {
    if (!(element instanceof JsonArray array)) {
      throw new InputException("at " + path + ": expected an array");
    }
    for (int i = 0; i < array.size(); i++) {
      action.accept(array.get(i), path + "[" + i + "]");
    }
  }
}
