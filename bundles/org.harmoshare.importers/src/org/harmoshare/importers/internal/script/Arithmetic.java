package org.harmoshare.importers.internal.script;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/**
 * A number, or a sum in reverse Polish notation such as {@code 115 12.47 / sqr}. Angles are in
 * degrees.
 */
final class Arithmetic {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");
  private static final Pattern BLANKS = Pattern.compile("[\\s,]+");

  private static final Map<String, DoubleBinaryOperator> OF_TWO =
      Map.ofEntries(
          Map.entry("+", (x, y) -> x + y),
          Map.entry("-", (x, y) -> x - y),
          Map.entry("*", (x, y) -> x * y),
          Map.entry("/", (x, y) -> x / y),
          Map.entry("^", Math::pow),
          Map.entry("atan2", (y, x) -> Math.toDegrees(Math.atan2(y, x))));
  private static final Map<String, DoubleUnaryOperator> OF_ONE =
      Map.ofEntries(
          Map.entry("sqr", x -> x * x),
          Map.entry("sqrt", Math::sqrt),
          Map.entry("inv", x -> 1 / x),
          Map.entry("ln", Math::log),
          Map.entry("exp", Math::exp),
          Map.entry("log10", Math::log10),
          Map.entry("sin", x -> Math.sin(Math.toRadians(x))),
          Map.entry("cos", x -> Math.cos(Math.toRadians(x))),
          Map.entry("tan", x -> Math.tan(Math.toRadians(x))),
          Map.entry("asin", x -> Math.toDegrees(Math.asin(x))),
          Map.entry("acos", x -> Math.toDegrees(Math.acos(x))),
          Map.entry("atan", x -> Math.toDegrees(Math.atan(x))));

  private Arithmetic() {}

  /** NaN for what is neither. */
  static double value(String text) {
    if (NUMBER.matcher(text).matches()) {
      return Double.parseDouble(text);
    }
    Deque<Double> stack = new ArrayDeque<>();
    for (String word : BLANKS.split(text.strip().toLowerCase(Locale.ROOT))) {
      DoubleBinaryOperator ofTwo = OF_TWO.get(word);
      DoubleUnaryOperator ofOne = OF_ONE.get(word);
      if (NUMBER.matcher(word).matches() || word.equals("pi")) {
        stack.push(word.equals("pi") ? Math.PI : Double.parseDouble(word));
      } else if (ofOne != null && !stack.isEmpty()) {
        stack.push(ofOne.applyAsDouble(stack.pop()));
      } else if (ofTwo != null && stack.size() > 1) {
        double last = stack.pop();
        stack.push(ofTwo.applyAsDouble(stack.pop(), last));
      } else {
        return Double.NaN;
      }
    }
    return stack.size() == 1 ? stack.pop() : Double.NaN;
  }
}
