package org.quadrille.cli.internal;

import java.util.List;
import org.quadrille.io.Format;
import org.quadrille.mesh.Meshers;
import org.quadrille.mesh.Parameter;

/** The help texts. Methods, formats and options are listed as they are registered. */
final class Help {
  private static final int WIDTH = 100;
  private static final int USAGE_COLUMN = 37;
  private static final int OPTION_COLUMN = 28;

  private final StringBuilder text = new StringBuilder();
  private final int column;

  private Help(int column) {
    this.column = column;
  }

  static String overview(List<Command> commands) {
    Help help = new Help(USAGE_COLUMN);
    help.text.append("Quadrille fills an outline with a block-structured quad mesh.\n\n");
    help.row("quadrille [FILE ...]", "Open the workbench.");
    commands.forEach(command -> help.row(usage(command.synopsis()), command.synopsis().summary()));
    help.row("quadrille COMMAND --help", "List a command's options.");
    help.row("quadrille --version", "Print the version.");
    return help.text
        + "\nExit codes: 0 done; 1 the input is sound but the answer is no; 2 bad usage or input.\n";
  }

  static String of(Command.Synopsis synopsis, OptionGroups options) {
    Help help = new Help(OPTION_COLUMN);
    help.text.append("Usage: " + usage(synopsis) + " [OPTION]...\n" + synopsis.summary() + "\n");
    options
        .byHeading()
        .forEach(
            (heading, group) -> {
              help.heading(heading);
              group.forEach(parameter -> help.row(flag(parameter), describe(parameter)));
            });
    if (options.find("method") != null) {
      help.heading("Methods");
      Meshers.all().forEach(mesher -> help.row(mesher.id(), mesher.description()));
    }
    options
        .formatsByHeading()
        .forEach(
            (heading, formats) -> {
              help.heading(heading);
              formats.forEach(format -> help.row(format.id(), describe(format)));
            });
    return help.text + "\n" + synopsis.details();
  }

  private static String flag(Parameter parameter) {
    String key = parameter.key();
    String letter = "-" + key.charAt(0);
    String dashes = key.equals(Arguments.SHORT_FLAGS.get(letter)) ? letter + ", --" : "--";
    return switch (parameter.kind()) {
      case FLAG -> dashes + (parameter.defaultValue().equals("true") ? "[no-]" : "") + key;
      case INTEGER -> dashes + key + " N";
      case NUMBER -> dashes + key + " X";
      case CHOICE -> dashes + key + " NAME";
      default -> dashes + key + " VALUE";
    };
  }

  private static String describe(Parameter parameter) {
    String preset = parameter.defaultValue();
    String ending = preset.isEmpty() ? "" : " Default: " + preset + ".";
    return parameter.description()
        + switch (parameter.kind()) {
          case FLAG -> preset.equals("true") ? " On by default." : "";
          case LIST -> " May be repeated.";
          case CHOICE -> " One of " + String.join(", ", parameter.choices()) + "." + ending;
          default -> ending;
        };
  }

  private static String describe(Format format) {
    List<String> extensions = format.extensions();
    return format.name()
        + (extensions.isEmpty() ? "" : " (." + String.join(", .", extensions) + ")");
  }

  private static String usage(Command.Synopsis synopsis) {
    return "quadrille " + synopsis.name() + " " + synopsis.operands();
  }

  private void heading(String heading) {
    text.append('\n').append(heading).append(":\n");
  }

  /** A term, with its explanation wrapped in the second column. */
  private void row(String term, String explanation) {
    StringBuilder line = new StringBuilder("  " + term);
    line.append(" ".repeat(Math.max(1, column - line.length())));
    for (String word : explanation.split(" ")) {
      if (line.length() + 1 + word.length() > WIDTH) {
        text.append(line).append('\n');
        line = new StringBuilder(" ".repeat(column));
      }
      line.append(' ').append(word);
    }
    text.append(line).append('\n');
  }
}
