package org.quadrille.io.internal.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.quadrille.geometry.Affine;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.InputException;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Limit;
import org.quadrille.io.internal.Xml;
import org.quadrille.io.internal.svg.PathData.Subpath;

/** The visible shapes of a document, in painting order, in the root's user units with y negated. */
final class Scene {
  /** Ids that editors make up say nothing about the part. */
  private static final Pattern MADE_UP =
      Pattern.compile(
          "(?i)(path|rect|rectangle|circle|ellipse|oval|polygon|polyline|line|g|group|svg|use|text|shape|vector|page|surface|layer|capa|calque|ebene|livello|xmlid)?[-_ \\d]*");

  final List<Shape> shapes = new ArrayList<>();
  final Map<String, Integer> skipped = new TreeMap<>();

  /** The page, in the root's user units. Its size is NaN if the document gives none. */
  final Box page;

  private final Styles styles = new Styles();
  private final Map<String, Xml> byId = new HashMap<>();
  private final List<Xml> descent = new ArrayList<>();
  private long entities;

  /** A shape and how it is painted. */
  record Shape(List<Subpath> subpaths, Map<String, String> style, List<String> names) {}

  /** What an element takes from its parent. */
  private record Context(
      Affine map, Vec2 viewport, Map<String, String> style, List<String> names) {}

  Scene(Xml root) {
    if (!root.localName().equals("svg")) {
      throw Failures.onLine(
          root.line(), "the root element is " + Failures.quoted(root.name()) + ", not 'svg'");
    }
    index(root);
    Vec2 unknown = new Vec2(Double.NaN, Double.NaN);
    boolean sized =
        root.attribute("viewBox").isBlank()
            && !(root.attribute("width") + root.attribute("height")).matches(".*(%|e[mx]).*");
    page =
        Transforms.viewBox(
            root,
            sized ? new BasicShapes(root, unknown).pair("width", "height", unknown) : unknown);
    visit(
        root,
        new Context(
            Affine.scaling(1, -1), new Vec2(page.width(), page.height()), Map.of(), List.of()));
  }

  private void index(Xml element) {
    byId.putIfAbsent("#" + element.attribute("id"), element);
    if (element.localName().equals("style")) {
      styles.add(element.text().toString());
    }
    element.children().forEach(this::index);
  }

  private void visit(Xml element, Context parent) {
    descent.add(element);
    List<Xml> children = List.of();
    Context context = parent;
    try {
      Limit.NESTING.check(descent.size());
      Limit.ENTITIES.check(++entities);
      Map<String, String> style = styles.of(descent, parent.style());
      if (!"none".equals(style.get("display")) && !Styles.isZero(style, "opacity")) {
        Affine map = Transforms.parse(style.getOrDefault("transform", "")).then(parent.map());
        context =
            entered(element, new Context(map, parent.viewport(), style, names(element, parent)));
        children = contents(element, context);
      }
    } catch (InputException e) {
      throw Failures.onLine(element.line(), "in <" + element.name() + ">: " + e.getMessage());
    }
    for (Xml child : children) {
      visit(child, context);
    }
    descent.remove(descent.size() - 1);
  }

  /** The context inside an element that places its contents. */
  private Context entered(Xml element, Context outer) {
    String kind = element.localName();
    if (descent.size() == 1 || !kind.matches("use|svg|symbol")) {
      return outer;
    }
    BasicShapes lengths = new BasicShapes(element, outer.viewport());
    Affine map = Affine.translation(lengths.pair("x", "y", Vec2.ZERO)).then(outer.map());
    Vec2 size = lengths.pair("width", "height", outer.viewport());
    Xml user = descent.get(descent.size() - 2);
    if (user.localName().equals("use")) {
      size = new BasicShapes(user, outer.viewport()).pair("width", "height", size);
    }
    if (kind.equals("use")) {
      return new Context(map, outer.viewport(), outer.style(), outer.names());
    }
    Box box = Transforms.viewBox(element, size);
    return new Context(
        Transforms.fit(element, size).then(map),
        new Vec2(box.width(), box.height()),
        outer.style(),
        outer.names());
  }

  /** Takes in an element that is a shape, or returns the elements that it draws. */
  private List<Xml> contents(Xml element, Context context) {
    for (String effect : List.of("clip-path", "mask")) {
      if (!context.style().getOrDefault(effect, "none").equals("none")) {
        skipped.merge(effect, 1, Integer::sum);
      }
    }
    switch (element.localName()) {
      case "svg", "g", "a" -> {
        return element.children();
      }
      case "symbol" -> {
        return descent.get(descent.size() - 2).localName().equals("use")
            ? element.children()
            : List.of();
      }
      case "switch" -> {
        return element.children().stream()
            .filter(
                child ->
                    child.attribute("requiredExtensions").isEmpty()
                        && !child.localName().matches("foreignObject|title|desc"))
            .limit(1)
            .toList();
      }
      case "use" -> {
        return List.of(used(element));
      }
      case "path", "rect", "circle", "ellipse", "line", "polyline", "polygon" ->
          addShape(element, context);
      case "text", "image", "flowRoot", "foreignObject" ->
          skipped.merge(element.localName(), 1, Integer::sum);
      default -> {} // Definitions and metadata draw nothing.
    }
    return List.of();
  }

  private Xml used(Xml use) {
    String link =
        use.attributes().entrySet().stream()
            .filter(a -> a.getKey().matches("(.*:)?href"))
            .map(a -> a.getValue().strip())
            .findFirst()
            .orElse("");
    Xml target = byId.get(link);
    if (target == null) {
      throw new InputException(Failures.quoted(link) + " is not an element of this file");
    }
    return target;
  }

  private void addShape(Xml element, Context context) {
    if (context.style().getOrDefault("visibility", "").matches("hidden|collapse")
        || context.map().determinant() == 0) {
      return;
    }
    List<Subpath> placed = new ArrayList<>();
    for (Subpath subpath : new BasicShapes(element, context.viewport()).subpaths()) {
      entities += subpath.curves().size();
      Limit.ENTITIES.check(entities);
      placed.add(
          new Subpath(
              subpath.curves().stream().map(curve -> curve.transformed(context.map())).toList(),
              subpath.closed()));
    }
    if (!placed.isEmpty()) {
      shapes.add(new Shape(placed, context.style(), context.names()));
    }
  }

  private List<String> names(Xml element, Context parent) {
    for (String key : List.of("data-name", "inkscape:label", "id")) {
      String name = element.attribute(key).strip();
      boolean chosen =
          key.equals("data-name") && element.localName().equals("path")
              ? !name.isEmpty()
              : !MADE_UP.matcher(name).matches();
      if (chosen && descent.size() > 1) {
        return List.of(name);
      }
    }
    return parent.names();
  }
}
