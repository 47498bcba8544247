package org.quadrille.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadrille.geometry.InputException;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Parameter.Kind;
import org.quadrille.mesh.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Makes flags from a command's parameters, and reads its arguments with them. */
final class Arguments {
  private final Command.Synopsis synopsis;
  private final Terminal terminal;
  private final CommandSpec spec = CommandSpec.create();
  private final List<Parameter> parameters = new ArrayList<>();
  private final Map<String, List<OptionSpec>> optionsByHeading = new LinkedHashMap<>();
  private final CommandLine line;

  Arguments(Command command, Terminal terminal) {
    this.synopsis = command.synopsis();
    this.terminal = terminal;
    spec.name("quadrille " + synopsis.name()).interpolateVariables(false);
    spec.addPositional(PositionalParamSpec.builder().arity("0..*").type(String[].class).build());
    if (synopsis.operands().contains("-o ")) {
      add(
          "Options",
          texts("-o", "--output").paramLabel("OUT"),
          "A file to write. May be repeated.");
    }
    OptionGroups groups = new OptionGroups(terminal);
    groups.add("Options", command.parameters());
    command.addExtensionOptions(groups);
    groups.byHeading().forEach((heading, group) -> group.forEach(p -> add(heading, p)));
    add("General", flag("-q", "--quiet"), "Print no progress and no summary of what is written.");
    add("General", flag("--debug"), "Print the stack trace of an error.");
    add("General", flag("-h", "--help").usageHelp(true), "Print this help.");
    line = new CommandLine(spec).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    line.setPosixClusteredShortOptionsAllowed(false).setSeparator("=");
  }

  void parse(List<String> args) {
    try {
      line.parseArgs(args.toArray(String[]::new));
    } catch (ParameterException e) {
      throw usageError(explain(e));
    }
    terminal.configure(given("--quiet"), given("--debug"));
  }

  boolean wantsHelp() {
    return line.isUsageHelpRequested();
  }

  String help() {
    return Help.of(synopsis, line, optionsByHeading);
  }

  Invocation invocation() {
    Settings settings = Settings.DEFAULTS;
    for (Parameter parameter : parameters) {
      List<String> values = valuesOf(parameter);
      values.forEach(parameter::check);
      settings = settings.with(parameter.key(), values.toArray(String[]::new));
    }
    List<String> inputs = spec.positionalParameters().get(0).originalStringValues();
    if (inputs.isEmpty()) {
      throw usageError("name an input file");
    }
    if (inputs.size() > 1 && !synopsis.operands().startsWith("IN...")) {
      throw usageError("expected one input, but got " + String.join(", ", inputs));
    }
    List<String> outputs = textsOf("--output");
    if (outputs.isEmpty() && synopsis.operands().contains(" -o ")) {
      throw usageError("name a file to write with -o");
    }
    List<Path> files = inputs.stream().map(Invocation::path).toList();
    return new Invocation(files, outputs, settings, terminal);
  }

  private List<String> valuesOf(Parameter parameter) {
    String name = "--" + parameter.key();
    if (parameter.kind() == Kind.FLAG && given("--no-" + parameter.key())) {
      return List.of("false");
    }
    if (parameter.kind() == Kind.FLAG && given(name)) {
      return List.of(String.valueOf(spec.findOption(name).<Boolean>getValue()));
    }
    return textsOf(name);
  }

  private List<String> textsOf(String name) {
    return given(name) ? spec.findOption(name).originalStringValues() : List.of();
  }

  private boolean given(String name) {
    return line.getParseResult().hasMatchedOption(name);
  }

  private void add(String heading, Parameter parameter) {
    parameters.add(parameter);
    String name = "--" + parameter.key();
    String description = Help.describe(parameter);
    if (parameter.kind() == Kind.FLAG) {
      boolean on = parameter.defaultValue().equals("true");
      add(heading, flag(name).hidden(on), description);
      add(heading, flag("--no-" + parameter.key()).hidden(!on), "Turn off: " + description);
    } else {
      add(heading, texts(name).paramLabel(Help.valueLabel(parameter)), description);
    }
  }

  private void add(String heading, OptionSpec.Builder builder, String description) {
    OptionSpec option = builder.description(description.replace("%", "%%")).build();
    spec.addOption(option);
    if (!option.hidden()) {
      optionsByHeading.computeIfAbsent(heading, h -> new ArrayList<>()).add(option);
    }
  }

  private static OptionSpec.Builder flag(String... names) {
    return OptionSpec.builder(names).type(boolean.class).initialValue(false);
  }

  private static OptionSpec.Builder texts(String... names) {
    return OptionSpec.builder(names).type(String[].class).arity("1");
  }

  private static String explain(ParameterException fault) {
    if (fault instanceof UnmatchedArgumentException unknown) {
      List<String> near = unknown.getSuggestions();
      String hint = near.isEmpty() ? "" : " (near: " + String.join(", ", near) + ")";
      return "unknown option '" + unknown.getUnmatched().get(0) + "'" + hint;
    }
    return String.valueOf(fault.getMessage());
  }

  private InputException usageError(String fault) {
    return new InputException(fault + "; see '" + spec.name() + " --help'");
  }
}
