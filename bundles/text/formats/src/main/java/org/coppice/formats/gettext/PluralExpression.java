package org.coppice.formats.gettext;

import java.util.List;
import java.util.OptionalLong;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Evaluates the C expression of a Plural-Forms field (GNU gettext manual, section 11.2.6). */
final class PluralExpression {
  private static final Pattern TOKEN = Pattern.compile("\\d{1,9}|[=!<>]=|&&|\\|\\||\\S");

  /** The longest real one has about 100; this bounds the recursion. */
  private static final int MAX_TOKENS = 500;

  /** The binary operators, those that bind least first. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("==", "!="),
          List.of("<", ">", "<=", ">="),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  private final List<String> tokens;
  private long number;
  private int next;
  private boolean malformed;

  PluralExpression(String text) {
    tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
  }

  /** The index of the form that a number takes, unless the expression is malformed. */
  OptionalLong form(long n) {
    if (tokens.size() > MAX_TOKENS) {
      return OptionalLong.empty();
    }
    number = n;
    next = 0;
    long value = conditional();
    return malformed || next < tokens.size() ? OptionalLong.empty() : OptionalLong.of(value);
  }

  private long conditional() {
    long condition = binary(0);
    if (!take("?")) {
      return condition;
    }
    long then = conditional();
    expect(":");
    long otherwise = conditional();
    return condition != 0 ? then : otherwise;
  }

  private long binary(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    long value = binary(level + 1);
    while (next < tokens.size() && LEVELS.get(level).contains(tokens.get(next))) {
      value = apply(tokens.get(next++), value, binary(level + 1));
    }
    return value;
  }

  private long unary() {
    if (take("!")) {
      return unary() == 0 ? 1 : 0;
    } else if (take("n")) {
      return number;
    } else if (take("(")) {
      long value = conditional();
      expect(")");
      return value;
    } else if (next < tokens.size() && tokens.get(next).matches("\\d+")) {
      return Long.parseLong(tokens.get(next++));
    }
    malformed = true;
    return 0;
  }

  private static long apply(String operator, long left, long right) {
    return switch (operator) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> right == 0 ? 0 : left / right;
      case "%" -> right == 0 ? 0 : left % right;
      default -> holds(operator, left, right) ? 1 : 0;
    };
  }

  private static boolean holds(String operator, long left, long right) {
    return switch (operator) {
      case "||" -> left != 0 || right != 0;
      case "&&" -> left != 0 && right != 0;
      case "==" -> left == right;
      case "!=" -> left != right;
      case "<" -> left < right;
      case ">" -> left > right;
      case "<=" -> left <= right;
      default -> left >= right;
    };
  }

  private boolean take(String token) {
    boolean there = next < tokens.size() && tokens.get(next).equals(token);
    next += there ? 1 : 0;
    return there;
  }

  private void expect(String token) {
    malformed |= !take(token);
  }
}
