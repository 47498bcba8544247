package org.quadrille.io.internal.geo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.LegalNames;
import org.quadrille.io.internal.Limit;

/** Runs a script: its loops, conditions, macros and included files. */
final class Script {
  final Tokens tokens = new Tokens();
  final GeoModel model = new GeoModel(tokens);

  private final Expressions expressions = new Expressions(tokens);
  private final Statements statements = new Statements(tokens, expressions, model);
  private final Map<String, Integer> macros = new HashMap<>();
  private final Deque<Source> files = new ArrayDeque<>();
  private int depth;
  private int statementStart;
  private boolean stopped;

  /** Runs a file with some variables set. A fault is reported with its line. */
  void run(Source source, Map<String, Double> overrides) throws IOException {
    expressions.overrides.putAll(overrides);
    overrides.forEach((name, value) -> expressions.variables.put(name, new double[] {value}));
    files.push(source);
    tokens.position = tokens.load(source.text(), "");
    try {
      block("");
    } catch (InputException e) {
      throw new InputException(tokens.place(statementStart) + ": " + e.getMessage(), e);
    }
    if (!expressions.overrides.isEmpty()) {
      throw new InputException(
          "the script has no variable " + String.join(", ", expressions.overrides.keySet()));
    }
  }

  /** Runs statements up to one of some keywords, which is not passed. */
  private void block(String... ends) {
    Limit.NESTING.check(++depth);
    while (!stopped && !List.of(ends).contains(tokens.peek())) {
      statementStart = tokens.position;
      if (tokens.peek().isEmpty()) {
        throw tokens.unexpected(ends[0]);
      }
      statement();
    }
    depth--;
  }

  private void statement() {
    switch (tokens.peek()) {
      case "For" -> loop();
      case "If" -> condition();
      case "Macro", "Function" -> {
        tokens.next();
        macros.put(macroName(), tokens.position);
        skip("Macro", "Return");
        tokens.next();
      }
      case "Call" -> call();
      case "Include", "Merge" -> include(tokens.next());
      case "Exit", "Abort" -> stopped = true;
      default -> statements.run();
    }
  }

  private void loop() {
    tokens.next();
    String variable = "";
    if (!tokens.peek().equals("(")) {
      variable = expressions.name();
      tokens.expect("In");
    }
    String close = tokens.accept("{") ? "}" : tokens.open();
    double value = expressions.number();
    tokens.expect(":");
    double to = expressions.number();
    double step = tokens.accept(":") ? expressions.number() : 1;
    tokens.expect(close);
    if (step == 0) {
      throw new InputException("a loop needs a step that is not 0");
    }
    int body = tokens.position;
    // The step is added up as in Gmsh, so that rounding decides the last turn in the same way.
    while (!stopped && (step > 0 ? value <= to : value >= to)) {
      tokens.spend(4);
      expressions.variables.put(variable, new double[] {value});
      block("EndFor");
      tokens.position = body;
      double[] now = expressions.variable(variable);
      value = (variable.isEmpty() || now.length != 1 ? value : now[0]) + step;
    }
    skip("For", "EndFor");
    tokens.next();
  }

  private void condition() {
    boolean done = false;
    for (String word = tokens.next();
        !word.equals("EndIf") && !stopped;
        word = stopped ? word : tokens.next()) {
      boolean holds = !done;
      if (holds && !word.equals("Else")) {
        tokens.expect("(");
        holds = expressions.number() != 0;
        tokens.expect(")");
      }
      if (holds) {
        block("EndIf", "ElseIf", "Else");
        done = true;
      } else {
        skip("If", "EndIf", "ElseIf", "Else");
      }
    }
  }

  /** Moves up to one of the keywords that end a block, over inner blocks of the same kind. */
  private void skip(String opening, String... ends) {
    for (int inner = 0; inner > 0 || !List.of(ends).contains(tokens.peek()); ) {
      if (tokens.peek().isEmpty()) {
        throw tokens.unexpected(ends[0]);
      }
      String token = tokens.next();
      inner += token.equals(opening) ? 1 : token.equals(ends[0]) ? -1 : 0;
    }
  }

  private String macroName() {
    return expressions.strings.comesNext() ? expressions.strings.text() : expressions.name();
  }

  private void call() {
    tokens.next();
    String name = macroName();
    Integer start = macros.get(name);
    if (start == null) {
      throw new InputException("there is no macro " + Failures.quoted(name));
    }
    runFrom(start, "Return");
  }

  private void runFrom(int start, String end) {
    int back = tokens.position;
    tokens.position = start;
    block(end);
    tokens.position = back;
  }

  private void include(String keyword) {
    String name = expressions.strings.text();
    if (keyword.equals("Merge") && !name.toLowerCase(Locale.ROOT).endsWith(".geo")) {
      throw new InputException(
          "Merge is read only for .geo files, not for " + Failures.quoted(name));
    }
    int start;
    try {
      Source file = files.getFirst().sibling(name);
      if (!Files.isRegularFile(file.path())) {
        throw new NoSuchFileException(name);
      }
      String text = file.text();
      tokens.spend(1000 + text.length() / 16);
      start = tokens.load(text, LegalNames.oneLine(name));
      files.push(file);
    } catch (IOException | InvalidPathException e) {
      throw new InputException(
          "cannot include " + Failures.quoted(name) + ": no such readable file", e);
    }
    runFrom(start, "");
    files.pop();
  }
}
