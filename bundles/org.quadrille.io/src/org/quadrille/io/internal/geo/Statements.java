package org.quadrille.io.internal.geo;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadrille.geometry.InputException;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.Limit;

/**
 * Runs the statements that do not steer the script. None of them runs a command or writes a file.
 */
final class Statements {
  /** Statements about meshing, which are named in a warning. */
  private static final Set<String> MESHING =
      Set.of(
          "Transfinite",
          "Recombine",
          "Field",
          "Background",
          "MeshSize",
          "Characteristic",
          "Mesh",
          "Smoother",
          "Periodic",
          "Compound",
          "Reverse",
          "ReverseMesh",
          "MeshAlgorithm",
          "MeshSizeFromBoundary",
          "RefineMesh",
          "RecombineMesh",
          "OptimizeMesh",
          "AdaptMesh",
          "SetOrder",
          "RenumberMeshNodes",
          "RenumberMeshElements",
          "PartitionMesh",
          "RelocateMesh",
          "ReorientMesh",
          "Homology",
          "Cohomology",
          "Plugin",
          "Save",
          "Print",
          "System",
          "SystemCall",
          "NonBlockingSystemCall",
          "OnelabRun",
          "CreateDir");

  /** Statements that concern only Gmsh's window and terminal. */
  private static final Set<String> DISPLAY =
      Set.of(
          "Printf",
          "Warning",
          "Draw",
          "Sleep",
          "Coherence",
          "SyncModel",
          "BoundingBox",
          "SetName",
          "SetNumber",
          "SetString",
          "SetChanged",
          "General",
          "View",
          "PostProcessing",
          "Solver");

  private final Tokens tokens;
  private final Expressions expressions;
  private final GeoModel model;
  private final Definitions definitions;
  private final Selections selections;

  Statements(Tokens tokens, Expressions expressions, GeoModel model) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.model = model;
    definitions = new Definitions(tokens, expressions, model);
    selections = new Selections(tokens, expressions, model);
    expressions.geometry = selections::value;
  }

  void run() {
    String word = tokens.peek();
    if (tokens.accept(";") || definitions.run() || runKeyword(word)) {
      return;
    }
    if (MESHING.contains(word) && !tokens.peek(1).equals(".") && !tokens.peek(1).equals("=")) {
      model.ignored.add(
          tokens.next()
              + (word.matches("Transfinite|Background|Characteristic|Periodic")
                  ? " " + tokens.peek()
                  : ""));
      tokens.skipTo(";");
    } else if (DISPLAY.contains(word) && !tokens.peek(1).equals("=")) {
      tokens.skipTo(";");
    } else if (GeoModel.dimension(word) >= 0 && tokens.peek(1).equals("{")) {
      embed();
    } else if (selections.selection() == null) {
      assign();
    }
  }

  private boolean runKeyword(String word) {
    switch (word) {
      case "SetFactory" -> {
        tokens.expect(word, "(");
        model.openCascade = expressions.strings.text().equalsIgnoreCase("OpenCASCADE");
        tokens.expect(")");
      }
      case "Physical" -> physical();
      case "DefineConstant" -> constants();
      case "Delete", "Recursive", "Color", "Hide", "Show" -> deleteOrShow();
      case "Error" -> {
        tokens.expect(word, "(");
        throw new InputException(
            "the script reports an error: " + LegalNames.oneLine(expressions.strings.text()));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void deleteOrShow() {
    boolean recursive = tokens.accept("Recursive");
    String word = tokens.next();
    if (!word.equals("Delete")) {
      for (int blocks = word.equals("Color") && tokens.peek().equals("{") ? 2 : 1;
          blocks > 0 && !tokens.peek().startsWith("\"");
          blocks--) {
        tokens.skipTo("{");
        tokens.next();
        tokens.skipTo("}");
        tokens.next();
      }
      tokens.accept("\"*\"");
    } else if (tokens.peek().equals("{")) {
      model.delete(selections.block(), recursive);
    } else {
      String what = expressions.name();
      expressions.variables.remove(what);
      if (what.equals("All") || what.equals("Model")) {
        model.clear();
      } else if (what.equals("Physicals")) {
        model.physicals.clear();
      }
      tokens.skipTo(";");
    }
  }

  private void embed() {
    int dimension = GeoModel.dimension(tokens.next());
    List<Entity> entities = model.get(dimension, expressions.braced());
    tokens.expect("In", "Surface");
    for (Entity surface : model.get(2, expressions.braced())) {
      entities.stream().filter(entity -> entity.dimension < 2).forEach(surface.embedded::add);
    }
  }

  private void physical() {
    tokens.next();
    int dimension = GeoModel.dimension(tokens.peek());
    if (dimension < 0) {
      throw tokens.unexpected("Point, Curve or Surface; only planar geometry is read");
    }
    tokens.expect(tokens.peek(), "(");
    String name = expressions.strings.comesNext() ? expressions.strings.text() : "";
    int tag = tokens.accept(",") || !tokens.peek().equals(")") ? (int) expressions.number() : 0;
    tokens.expect(")");
    GeoModel.Physical group =
        model.physical(dimension, name.isEmpty() ? Integer.toString(tag) : name, tag);
    boolean removing = tokens.accept("-=");
    if (!removing && !tokens.accept("+=")) {
      tokens.expect("=");
    }
    for (double member : expressions.list()) {
      if (removing) {
        group.members().remove((int) Math.abs(member));
      } else {
        group.members().add((int) Math.abs(member));
      }
    }
    tokens.expect(";");
    if (dimension == 0) {
      model.ignored.add("Physical Point");
    }
  }

  private void constants() {
    tokens.next();
    String close = tokens.open();
    while (!tokens.accept(close)) {
      String name = expressions.name();
      if (tokens.peek().equals("(")) {
        tokens.expect("(", ")");
      }
      boolean given = tokens.accept("=");
      boolean braced = given && tokens.accept("{");
      if (given && expressions.strings.comesNext()) {
        expressions.strings.variables.putIfAbsent(name, expressions.strings.text());
      } else {
        expressions.variables.putIfAbsent(
            name, expressions.overridden(name, given ? expressions.list() : new double[] {0}));
      }
      if (braced) {
        tokens.skipTo("}");
        tokens.next();
      }
      tokens.accept(",");
    }
  }

  private void assign() {
    if (!tokens.atName()) {
      throw tokens.unexpected("a statement");
    }
    String name = expressions.name();
    if (name.startsWith("Mesh.")) {
      model.ignored.add(name);
    }
    if (name.matches(
            "Sphere|Box|Cylinder|Cone|Torus|Wedge|Volume|Surface|ThruSections|Fillet|Chamfer|Split|Intersect")
        && !tokens.peek().equals("=")) {
      throw unknown(name);
    }
    boolean list = tokens.atOpening();
    double[] indices = list ? expressions.listUpTo(tokens.open()) : new double[0];
    if (!tokens.peek().matches("[-+*/]?=|\\+\\+|--")) {
      throw unknown(name);
    }
    String operator = tokens.next();
    if (expressions.strings.comesNext()) {
      expressions.strings.variables.put(name, expressions.strings.text());
    } else if (name.contains(".Color.")) {
      tokens.skipTo(";");
    } else {
      double[] value = operator.endsWith("=") ? expressions.list() : new double[] {1};
      expressions.variables.put(
          name,
          indices.length > 0
              ? withItems(name, indices, operator, value)
              : changed(name, list, operator, value));
    }
    tokens.expect(";");
  }

  private double[] changed(String name, boolean list, String operator, double[] value) {
    if (operator.equals("=")) {
      return expressions.overridden(name, value);
    }
    double[] old =
        list ? expressions.variables.getOrDefault(name, new double[0]) : expressions.variable(name);
    tokens.spend(old.length / 64 + value.length);
    boolean asList = list || old.length != 1 || value.length != 1;
    if (asList && operator.equals("+=")) {
      double[] longer = Arrays.copyOf(old, old.length + value.length);
      System.arraycopy(value, 0, longer, old.length, value.length);
      return longer;
    }
    if (asList && operator.equals("-=")) {
      Set<Double> gone = Arrays.stream(value).boxed().collect(Collectors.toSet());
      return Arrays.stream(old).filter(item -> !gone.contains(item)).toArray();
    }
    return Functions.apply(operator.substring(0, 1), old, value);
  }

  private double[] withItems(String name, double[] indices, String operator, double[] values) {
    Functions.counted("this assignment", values, indices.length);
    if (!Arrays.stream(indices).allMatch(index -> index >= 0)) {
      throw new InputException("an index of " + Failures.quoted(name) + " is negative");
    }
    long length = 1 + (long) Math.min(1e18, Arrays.stream(indices).max().orElse(0));
    Limit.ENTITIES.check(length);
    double[] old = expressions.variables.getOrDefault(name, new double[0]);
    double[] items = Arrays.copyOf(old, Math.max(old.length, (int) length));
    tokens.spend(items.length / 64);
    for (int i = 0; i < indices.length; i++) {
      int index = (int) indices[i];
      items[index] =
          operator.equals("=")
              ? values[i]
              : Functions.apply(operator.substring(0, 1), items[index], values[i]);
    }
    return items;
  }

  private InputException unknown(String name) {
    return new InputException(
        Failures.quoted(name + (tokens.atName() ? " " + tokens.peek() : ""))
            + " is not a statement of planar geometry that is read");
  }
}
