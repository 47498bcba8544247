package org.quadrille.io.internal.geo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrille.geometry.InputException;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Limit;
import org.quadrille.optimization.internal.Ints;

/** A script as a list of tokens, with a position that loops and macros can move. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "[\\s\\h]++|//[^\\n]*+|/\\*(?s:.*?)\\*/|([A-Za-z_]\\w*+|(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?"
              + "|\"[^\"]*+\"|'[^']*+'|/\\*|\\+\\+|--|&&|\\|\\||[-+*/<>=!]=|(?s:.))");

  private final List<String> texts = new ArrayList<>();
  private final Ints lines = new Ints();
  private final NavigableMap<Integer, String> files = new TreeMap<>();
  private long steps;

  int position;

  /** Appends a file and returns where it starts. An empty token ends it. */
  int load(String text, String includedName) {
    int start = texts.size();
    files.put(start, includedName);
    Map<String, String> shared = new HashMap<>();
    int line = 1;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.start(1) >= 0) {
        texts.add(shared.computeIfAbsent(token.group(1), word -> word));
        lines.add(line);
        spend(1);
        if (token.group(1).equals("/*")) {
          throw new InputException(place(texts.size() - 1) + ": a comment is not closed");
        }
      }
      for (int i = token.start(); i < token.end(); i++) {
        line += text.charAt(i) == '\n' ? 1 : 0;
      }
    }
    texts.add("");
    lines.add(texts.size() - 1 > start ? lines.get(lines.size() - 1) : 1);
    return start;
  }

  /** Counts work, so that an endless loop ends in an error. */
  void spend(long work) {
    steps += work;
    Limit.STEPS.check(steps);
  }

  String peek() {
    return texts.get(position);
  }

  String peek(int ahead) {
    return texts.get(Math.min(position + ahead, texts.size() - 1));
  }

  String next() {
    String token = peek();
    if (token.isEmpty()) {
      throw new InputException("the file ends in the middle of a statement");
    }
    spend(1);
    position++;
    return token;
  }

  /** Moves past the next token if it is this one. */
  boolean accept(String token) {
    return peek().equals(token) && !next().isEmpty();
  }

  void expect(String... tokens) {
    for (String token : tokens) {
      if (!accept(token)) {
        throw unexpected("'" + token + "'");
      }
    }
  }

  /** Moves past an opening bracket of either kind, and returns the one that will close it. */
  String open() {
    if (accept("[")) {
      return "]";
    }
    expect("(");
    return ")";
  }

  boolean atOpening() {
    return peek().equals("(") || peek().equals("[");
  }

  boolean atName() {
    return !peek().isEmpty()
        && (peek().charAt(0) == '_'
            || peek().charAt(0) < 128 && Character.isLetter(peek().charAt(0)));
  }

  /** Moves up to the first of these tokens that is outside all brackets. */
  void skipTo(String end) {
    for (int depth = 0; depth > 0 || !peek().equals(end); ) {
      String token = next();
      depth += "([{".contains(token) ? 1 : ")]}".contains(token) ? -1 : 0;
    }
  }

  InputException unexpected(String what) {
    return new InputException(
        "expected "
            + what
            + ", not "
            + (peek().isEmpty() ? "the end of the file" : Failures.quoted(peek())));
  }

  /** The line of a token, and its file if that was included. */
  String place(int token) {
    String file = files.floorEntry(token).getValue();
    return "line " + lines.get(token) + (file.isEmpty() ? "" : " of " + file);
  }
}
