package org.quadrille.cli.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.quadrille.geometry.InputException;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Parameter.Kind;
import org.quadrille.mesh.Settings;

/**
 * Reads a command's arguments, with a flag for each of its parameters.
 *
 * <p>The parameters already say what is legal, so a parsing library would add little, and picocli
 * would take half of the time that {@code certify} may need in all.
 */
final class Arguments {
  static final Map<String, String> SHORT_FLAGS =
      Map.of("-o", "output", "-q", "quiet", "-h", "help");

  private static final Parameter OUTPUT =
      new Parameter("output", "Output", "A file to write.", Kind.LIST, "");
  private static final Parameter QUIET =
      flag("quiet", "Print no progress and no summary of what is written.");
  private static final Parameter DEBUG = flag("debug", "Print the stack trace of an error.");
  private static final Parameter HELP = flag("help", "Print this help.");

  private final Command.Synopsis synopsis;
  private final Terminal terminal;
  private final OptionGroups options;
  private final List<String> operands = new ArrayList<>();
  private final Map<String, List<String>> values = new HashMap<>();

  Arguments(Command command, Terminal terminal) {
    this.synopsis = command.synopsis();
    this.terminal = terminal;
    options = new OptionGroups(terminal);
    options.add("Options", synopsis.operands().contains("-o ") ? List.of(OUTPUT) : List.of());
    options.add("Options", command.parameters());
    options.add("Options", List.of(QUIET, DEBUG, HELP));
    command.addExtensionOptions(options);
  }

  void parse(List<String> args) {
    Deque<String> rest = new ArrayDeque<>(args);
    while (!rest.isEmpty()) {
      String argument = rest.remove();
      if (argument.equals("--")) {
        operands.addAll(rest);
        rest.clear();
      } else if (argument.startsWith("-")) {
        readOption(argument, rest);
      } else {
        operands.add(argument);
      }
    }
    Settings given = new Settings(values);
    terminal.configure(given.flag(QUIET), given.flag(DEBUG));
  }

  boolean wantsHelp() {
    return values.containsKey(HELP.key());
  }

  String help() {
    return Help.of(synopsis, options);
  }

  Invocation invocation() {
    if (operands.isEmpty()) {
      throw usageError("name an input file");
    }
    if (operands.size() > 1 && !synopsis.operands().startsWith("IN...")) {
      throw usageError("expected one input, but got " + String.join(", ", operands));
    }
    Settings given = new Settings(values);
    if (!given.has(OUTPUT) && synopsis.operands().contains(" -o ")) {
      throw usageError("name a file to write with -o");
    }
    return new Invocation(
        operands.stream().map(Invocation::path).toList(),
        given.list(OUTPUT),
        given.with(OUTPUT.key()).with(QUIET.key()).with(DEBUG.key()),
        terminal);
  }

  /** Reads {@code --key}, {@code --no-key}, {@code --key=value} or {@code --key value}. */
  private void readOption(String argument, Deque<String> rest) {
    String[] parts = argument.split("=", 2);
    String key = keyOf(parts[0]);
    Parameter parameter = options.find(key);
    String value;
    if (parameter == null) {
      parameter = key.startsWith("no-") ? options.find(key.substring("no-".length())) : null;
      if (parameter == null || parameter.kind() != Kind.FLAG || parts.length > 1) {
        throw usageError("unknown option '" + parts[0] + "'" + suggestion(parts[0]));
      }
      value = "false";
    } else if (parts.length > 1) {
      value = parts[1];
    } else if (parameter.kind() == Kind.FLAG) {
      value = "true";
    } else if (rest.isEmpty() || options.find(keyOf(rest.element())) != null) {
      throw usageError(argument + " needs a value");
    } else {
      value = rest.remove();
    }
    parameter.check(value);
    values.computeIfAbsent(parameter.key(), k -> new ArrayList<>()).add(value);
  }

  private static String keyOf(String flag) {
    return flag.startsWith("--") ? flag.substring(2) : SHORT_FLAGS.getOrDefault(flag, "");
  }

  /** Offers the keys that start with the same three letters. */
  private String suggestion(String flag) {
    String word = flag.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
    List<String> near =
        options.keys().stream().filter(key -> key.regionMatches(0, word, 0, 3)).toList();
    return near.isEmpty() ? "" : " (did you mean --" + String.join(" or --", near) + "?)";
  }

  private InputException usageError(String fault) {
    return new InputException(fault + "; see 'quadrille " + synopsis.name() + " --help'");
  }

  private static Parameter flag(String key, String description) {
    return new Parameter(key, key, description, Kind.FLAG, "false");
  }
}
