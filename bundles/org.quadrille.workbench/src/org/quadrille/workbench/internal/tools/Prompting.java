package org.quadrille.workbench.internal.tools;

/** A tool that says what it expects next. */
public interface Prompting {
  String prompt();
}
