package org.quadrille.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.quadrille.geometry.InputException;

/** The entry point: chooses a command, and turns what becomes of it into an exit code. */
public final class Main {
  private static final String VERSION = "1.0.0";

  private static final List<Command> COMMANDS =
      List.of(
          new MeshCommand(), // In the order of the help text.
          new CertifyCommand(),
          new CheckCommand(),
          new SmoothCommand(),
          new ConvertCommand());

  private Main() {}

  public static void main(String[] args) {
    PrintWriter err = utf8(new FileOutputStream(FileDescriptor.err));
    PrintWriter out = utf8(new FileOutputStream(FileDescriptor.out));
    Terminal terminal = new Terminal(out, err, System.console() != null);
    Thread onSignal = new Thread(terminal::interrupt);
    Runtime.getRuntime().addShutdownHook(onSignal);
    int code = run(List.of(args), terminal);
    terminal.finish();
    System.exit(code);
  }

  /** Runs one command line and returns its exit code. */
  static int run(List<String> args, Terminal terminal) {
    int code;
    try {
      code = dispatch(args, terminal);
    } catch (RuntimeException | VirtualMachineError | LinkageError thrown) {
      Failure failure = Failure.of(thrown);
      terminal.fail(failure);
      code = failure.exitCode();
    }
    if (terminal.out().checkError()) {
      terminal.fail(Failure.of(new InputException("cannot write to standard output")));
      return Failure.BAD_INPUT;
    }
    return code;
  }

  private static int dispatch(List<String> args, Terminal terminal) {
    String first = args.isEmpty() ? "help" : args.get(0);
    List<String> rest = args.stream().skip(1).toList();
    switch (first) {
      case "--version", "-V" -> terminal.out().println("Quadrille " + VERSION);
      case "--help", "-h", "help" -> {
        if (!rest.isEmpty()) {
          return dispatch(List.of(rest.get(0), "--help"), terminal);
        }
        terminal.out().print(Help.overview(COMMANDS));
      }
      default -> {
        return run(named(first), rest, terminal);
      }
    }
    return 0;
  }

  private static int run(Command command, List<String> args, Terminal terminal) {
    Arguments arguments = new Arguments(command, terminal);
    arguments.parse(args);
    if (arguments.wantsHelp()) {
      terminal.out().print(arguments.help());
      return 0;
    }
    return command.run(arguments.invocation());
  }

  private static Command named(String name) {
    for (Command command : COMMANDS) {
      if (command.synopsis().name().equals(name)) {
        return command;
      }
    }
    String names =
        COMMANDS.stream().map(c -> c.synopsis().name()).collect(Collectors.joining(", "));
    String fault =
        name.startsWith("-")
            ? "expected a command before '" + name + "'"
            : "'" + name + "' is neither a command nor a file";
    throw new InputException(fault + "; the commands are " + names);
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }
}
