package org.quadrille.io.internal.geo;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.quadrille.geometry.InputException;
import org.quadrille.io.internal.Decimals;

/** Evaluates string expressions, which matter here as the names of groups and files. */
final class Strings {
  private static final int MAX_LENGTH = 10_000;
  private static final Set<String> FUNCTIONS =
      Set.of("Str", "StrCat", "Sprintf", "StrChoice", "DefineString", "UpperCase", "LowerCase");
  private static final Pattern FORMAT =
      Pattern.compile("%(0?)(\\d{0,2})(?:\\.(\\d{1,2}))?l?([gfe])");

  final Map<String, String> variables = new HashMap<>();

  private final Tokens tokens;
  private final Expressions expressions;

  Strings(Tokens tokens, Expressions expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  boolean comesNext() {
    return isQuoted(tokens.peek())
        || FUNCTIONS.contains(tokens.peek())
        || variables.containsKey(tokens.peek());
  }

  String text() {
    if (!comesNext()) {
      throw tokens.unexpected("a string");
    }
    String token = tokens.next();
    if (!FUNCTIONS.contains(token)) {
      return isQuoted(token)
          ? token.substring(1, token.length() - 1)
          : variables.getOrDefault(token, "");
    }
    String close = tokens.open();
    String value = expressions.nested(() -> call(token));
    tokens.skipTo(close);
    tokens.next();
    if (value.length() > MAX_LENGTH) {
      throw new InputException("past the limit of " + MAX_LENGTH + " characters in a string");
    }
    return value;
  }

  private String call(String function) {
    if (function.equals("StrChoice")) {
      boolean first = expressions.number() != 0;
      tokens.expect(",");
      String yes = text();
      tokens.expect(",");
      return first ? yes : text();
    }
    StringBuilder value = new StringBuilder(text());
    while (function.startsWith("Str") && tokens.accept(",")) {
      value.append(text());
    }
    return switch (function) {
      case "UpperCase" -> value.toString().toUpperCase(Locale.ROOT);
      case "LowerCase" -> value.toString().toLowerCase(Locale.ROOT);
      case "Sprintf" ->
          FORMAT
              .matcher(value)
              .replaceAll(
                  format -> tokens.accept(",") ? formatted(format, expressions.number()) : "");
      default -> value.toString();
    };
  }

  private static String formatted(MatchResult format, double value) {
    int digits = format.group(3) == null ? 6 : Integer.parseInt(format.group(3));
    String text =
        format.group(4).equals("g") && Double.isFinite(value)
            ? Decimals.of(new BigDecimal(value, new MathContext(digits)).doubleValue())
            : String.format(Locale.ROOT, "%." + digits + format.group(4), value);
    int width = Integer.parseInt("0" + format.group(2));
    return (format.group(1).isEmpty() ? " " : "0").repeat(Math.max(0, width - text.length()))
        + text;
  }

  private static boolean isQuoted(String token) {
    return token.length() > 1 && (token.charAt(0) == '"' || token.charAt(0) == '\'');
  }
}
