package org.coppice.interop.moses;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.core.text.Tokens;
import org.coppice.interop.ConfigLine;
import org.jspecify.annotations.Nullable;

/** A line of {@code [feature]}, with its weights. */
record MosesFeature(
    Kind kind, String name, Map<String, String> arguments, double[] weights, ConfigLine line) {
  /** The features that can be imported, by Moses's names for them. */
  enum Kind {
    WORDS("WordPenalty", ""),
    RULES("PhrasePenalty", ""),
    UNKNOWN("UnknownWordPenalty", ""),
    TABLE(
        "PhraseDictionaryMemory|PhraseDictionaryScope3",
        "path|num-features|table-limit|input-factor|output-factor"),
    LM("KENLM|SRILM|IRSTLM", "path|order|factor|lazyken|load");

    private final String types;
    private final String arguments;

    Kind(String types, String arguments) {
      this.types = types;
      this.arguments = "name|tuneable|" + arguments;
    }
  }

  /** The features, in the file's order. */
  static List<MosesFeature> readAll(MosesIni ini) {
    Map<String, ConfigLine> weights = new LinkedHashMap<>();
    for (ConfigLine line : ini.lines("weight")) {
      if (line.text().indexOf('=') < 1) {
        throw line.error("expected a feature's name, '=' and its weights");
      }
      weights.put(line.text().substring(0, line.text().indexOf('=')).strip(), line);
    }
    List<MosesFeature> features = new ArrayList<>();
    Map<String, Integer> instances = new HashMap<>();
    for (ConfigLine line : ini.lines("feature")) {
      List<String> tokens = Tokens.split(line.text());
      String type = tokens.get(0);
      Kind kind = kind(type, line);
      Map<String, String> arguments = arguments(kind, tokens, line);
      String name =
          arguments.getOrDefault("name", type + (instances.merge(type, 1, Integer::sum) - 1));
      features.add(
          new MosesFeature(
              kind, name, arguments, weights(kind, name, weights.remove(name), line), line));
    }
    for (Map.Entry<String, ConfigLine> left : weights.entrySet()) {
      throw left.getValue()
          .error("no feature is named " + left.getKey() + "; remove these weights");
    }
    features.forEach(MosesFeature::checkWeights);
    return features;
  }

  private static Kind kind(String type, ConfigLine line) {
    String remedy =
        type.startsWith("PhraseDictionary")
            ? "give the text table as PhraseDictionaryMemory"
            : "remove it, and tune again";
    return Arrays.stream(Kind.values())
        .filter(kind -> type.matches(kind.types))
        .findFirst()
        .orElseThrow(() -> line.error("the feature " + type + " is not supported; " + remedy));
  }

  private static Map<String, String> arguments(Kind kind, List<String> tokens, ConfigLine line) {
    Map<String, String> arguments = new HashMap<>();
    for (String token : tokens.subList(1, tokens.size())) {
      String[] pair = token.split("=", 2);
      if (pair.length < 2
          || pair[0].isEmpty()
          || !pair[0].matches(kind.arguments)
          || (pair[0].endsWith("factor") && !pair[1].equals("0"))) {
        throw line.error(
            "the argument " + token + " of " + tokens.get(0) + " is not supported; remove it");
      }
      arguments.put(pair[0], pair[1]);
    }
    return arguments;
  }

  private static double[] weights(
      Kind kind, String name, @Nullable ConfigLine given, ConfigLine feature) {
    if (given != null) {
      return Tokens.split(given.text().substring(given.text().indexOf('=') + 1)).stream()
          .mapToDouble(given::number)
          .toArray();
    }
    if (kind == Kind.UNKNOWN) {
      return new double[] {1};
    }
    throw feature.error(name + " has no weights; add '" + name + "= ...' under [weight]");
  }

  private void checkWeights() {
    int expected = integer("num-features", 1);
    if (weights.length != expected) {
      throw line.error(name + " has " + expected + " scores, but " + weights.length + " weights");
    }
  }

  int integer(String argument, int otherwise) {
    String value = arguments.get(argument);
    return value == null ? otherwise : line.integer(value);
  }

  /** The feature's file. As in Moses, {@code .gz} may be left off. */
  Path file() {
    String path = arguments.get("path");
    if (path == null) {
      throw line.error(name + " needs path=FILE");
    }
    return line.resolve(path);
  }
}
