package org.quadrille.cli.internal;

import java.util.List;
import org.quadrille.io.Content;
import org.quadrille.mesh.Parameter;

/** One command. Its flags are made from the parameters that it declares. */
interface Command {
  /**
   * How a command presents itself.
   *
   * @param operands what follows the name; the command takes {@code -o} if that is mentioned
   * @param details the end of its help text
   */
  record Synopsis(String name, String operands, String summary, String details) {}

  Synopsis synopsis();

  /** The command's own options. */
  List<Parameter> parameters();

  /** Adds the options that extensions declare, such as those of the formats. */
  default void addExtensionOptions(OptionGroups groups) {
    groups.addImporters(Content.GEOMETRY);
  }

  /** Returns the exit code, or throws {@link InputException} or {@code MeshingException}. */
  int run(Invocation call);
}
