package org.quadrille.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quadrille.io.Content;
import org.quadrille.io.Format;
import org.quadrille.io.Formats;
import org.quadrille.mesh.Meshers;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Parameter.Kind;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The help texts. Methods, formats and options are listed as they are registered. */
final class Help {
  private static final int WIDTH = 100;

  private Help() {}

  static String overview(List<Command> commands) {
    StringBuilder text =
        new StringBuilder("Quadrille fills an outline with a block-structured quad mesh.\n\n");
    text.append(row("quadrille [FILE ...]", "Open the workbench."));
    for (Command command : commands) {
      Command.Synopsis synopsis = command.synopsis();
      text.append(row(usage(synopsis), synopsis.summary()));
    }
    text.append(row("quadrille COMMAND --help", "List a command's options."));
    text.append(row("quadrille --version", "Print the version."));
    return text
        + "\nExit codes: 0 done; 1 the input is sound but the answer is no; 2 bad usage or input.\n";
  }

  static String of(
      Command.Synopsis synopsis, CommandLine line, Map<String, List<OptionSpec>> options) {
    line.setSeparator(" ").setUsageHelpWidth(WIDTH).setUsageHelpLongOptionsMaxWidth(26);
    CommandLine.Help help = new CommandLine.Help(line.getCommandSpec(), CommandLine.Help.Ansi.OFF);
    StringBuilder text = new StringBuilder("Usage: " + usage(synopsis) + " [OPTION]...\n");
    text.append(synopsis.summary()).append('\n');
    options.forEach(
        (heading, group) -> {
          text.append('\n').append(heading).append(":\n");
          text.append(
              help.optionListExcludingGroups(
                  group, help.createDefaultLayout(), null, help.parameterLabelRenderer()));
        });
    if (line.getCommandSpec().findOption("--method") != null) {
      text.append("\nMethods:\n");
      Meshers.all().forEach(m -> text.append(entry(m.id(), m.description())));
    }
    if (line.getCommandSpec().findOption("--format") != null) {
      text.append("\nOutput formats:\n");
      Formats.exporters().stream()
          .filter(format -> format.content() == Content.MESH || synopsis.name().equals("convert"))
          .forEach(format -> text.append(entry(format.id(), describe(format))));
    }
    return text + "\n" + synopsis.details();
  }

  static String describe(Parameter parameter) {
    StringBuilder text = new StringBuilder(parameter.description());
    if (parameter.kind() == Kind.CHOICE) {
      text.append(" One of ").append(String.join(", ", parameter.choices())).append('.');
    }
    if (parameter.kind() == Kind.LIST) {
      text.append(" May be repeated.");
    } else if (parameter.kind() != Kind.FLAG && !parameter.defaultValue().isEmpty()) {
      text.append(" Default: ").append(parameter.defaultValue()).append('.');
    }
    return text.toString();
  }

  static String valueLabel(Parameter parameter) {
    return switch (parameter.kind()) {
      case INTEGER -> "N";
      case NUMBER -> "X";
      case CHOICE -> "NAME";
      default -> "VALUE";
    };
  }

  private static String describe(Format format) {
    String kind = format.content() == Content.MESH ? "" : " (geometry)";
    return format.name()
        + kind
        + format.extensions().stream().map(e -> "  ." + e).collect(Collectors.joining());
  }

  private static String usage(Command.Synopsis synopsis) {
    return "quadrille " + synopsis.name() + " " + synopsis.operands();
  }

  private static String row(String usage, String summary) {
    return String.format("  %-35s %s\n", usage, summary);
  }

  private static String entry(String id, String description) {
    return String.format("  %-18s %s\n", id, description);
  }
}
