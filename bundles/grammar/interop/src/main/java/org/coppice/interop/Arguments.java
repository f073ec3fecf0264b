package org.coppice.interop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.core.text.Tokens;

/** The {@code -name value} options after a feature's or a grammar's type, and its bare words. */
public record Arguments(
    String type, Map<String, String> options, List<String> words, ConfigLine line) {
  /**
   * Splits a specification such as {@code LanguageModel -lm_order 5}.
   *
   * @param flags the options that take no value
   */
  public static Arguments of(String specification, Set<String> flags, ConfigLine line) {
    Deque<String> tokens = new ArrayDeque<>(Tokens.split(specification));
    if (tokens.isEmpty()) {
      throw line.error("a value is missing after '='");
    }
    Arguments arguments =
        new Arguments(tokens.pop(), new LinkedHashMap<>(), new ArrayList<>(), line);
    while (!tokens.isEmpty()) {
      String token = tokens.pop();
      if (token.matches("-[a-zA-Z].*")) {
        String name = token.substring(1);
        arguments.options.put(name, (flags.contains(name) || tokens.isEmpty()) ? "" : tokens.pop());
      } else {
        arguments.words.add(token);
      }
    }
    return arguments;
  }

  /** Checks that there are at most so many bare words, and no options but these. */
  public void allow(int wordCount, String... names) {
    Stream.concat(
            options.keySet().stream()
                .filter(name -> !List.of(names).contains(name))
                .map(name -> "-" + name),
            words.stream().skip(wordCount))
        .findFirst()
        .ifPresent(
            argument -> {
              throw line.error(
                  "the argument " + argument + " of " + type + " is not supported; remove it");
            });
  }

  /** The value of an option that must be there. */
  public String required(String name) {
    String value = options.getOrDefault(name, "");
    if (value.isEmpty()) {
      throw line.error(type + " needs -" + name + " and a value");
    }
    return value;
  }

  /** The error for a type that cannot be imported. */
  public CoppiceException unsupported() {
    return line.error("the feature " + type + " is not supported; remove it, and tune again");
  }
}
