package org.coppice.interop;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.core.text.MosesEscapes;
import org.coppice.core.text.Tokens;

/**
 * Recognises the glue rules of Joshua and cdec, whose work the decoder's own glue does, and turns
 * their scores into {@link EventTerms}. A sentence starts either with the rule for {@code <s>}, or
 * with a rule that takes its first phrase.
 */
public final class IndexedGlue {
  private static final Pattern BARS = Pattern.compile("\\s*\\|\\|\\|\\s*");
  private static final String GAP = "\\[([^\\[\\] ]+?)(?:,\\d)?]";
  private static final String FIRST_GAP = "\\[(?:[^\\[\\] ]+,)?1]";

  private enum Shape {
    START("<s>", "<s>"),
    END(GAP + " </s>", FIRST_GAP + " </s>"),
    FIRST(GAP, FIRST_GAP),
    APPEND(GAP + " " + GAP, FIRST_GAP + " \\[(?:[^\\[\\] ]+,)?2]");

    private final Pattern source;
    private final Pattern target;

    Shape(String source, String target) {
      this.source = Pattern.compile(source);
      this.target = Pattern.compile(target);
    }
  }

  private final Map<Shape, Map<String, Double>> scores = new EnumMap<>(Shape.class);
  private final Set<String> labels = new HashSet<>();

  /**
   * Reads glue rules.
   *
   * @param prefix what stands before its position in the name of an unnamed score
   * @param unnamedSign what such a score is multiplied by
   */
  public IndexedGlue(List<ConfigLine> lines, Path file, String prefix, int unnamedSign) {
    for (ConfigLine line : lines) {
      String[] fields = BARS.split(String.join(" ", Tokens.split(line.text())), -1);
      Shape shape = shape(fields, line);
      Map<String, Double> values =
          values(fields.length > 3 ? fields[3] : "", line, prefix, unnamedSign);
      if (!scores.computeIfAbsent(shape, unused -> values).equals(values)) {
        throw line.error("glue scores that differ by label are not supported; make them alike");
      }
    }
    if (!scores.containsKey(Shape.APPEND)
        || scores.containsKey(Shape.START) == scores.containsKey(Shape.FIRST)) {
      throw new CoppiceException(
          file
              + ": the glue needs a rule that appends a phrase, and one way to start; give the standard glue grammar");
    }
  }

  /** Adds the glue's scores. The decoder appends the first phrase too. */
  public void addTo(EventTerms terms) {
    scores.forEach(
        (shape, values) ->
            values.forEach(
                (name, value) ->
                    terms.add(name, value, shape == Shape.APPEND ? "glue" : "sentence")));
    if (scores.containsKey(Shape.FIRST)) {
      scores
          .getOrDefault(Shape.APPEND, Map.of())
          .forEach((name, value) -> terms.add(name, -value, "sentence"));
    }
  }

  /**
   * Warns if the rules have labels that this glue leaves out, since the decoder's glue takes all.
   */
  public void warnOfOtherLabels(List<String> ruleLabels, Progress progress) {
    List<String> others =
        ruleLabels.stream().filter(label -> !labels.contains(label) && !label.equals("X")).toList();
    if (!others.isEmpty()) {
      progress.warn(
          "glue for only some labels is not supported, so these are glued too: "
              + String.join(" ", others));
    }
  }

  private Shape shape(String[] fields, ConfigLine line) {
    for (Shape shape : Shape.values()) {
      Matcher source = shape.source.matcher(fields.length > 2 ? fields[1] : "");
      if (source.matches() && shape.target.matcher(fields[2]).matches()) {
        if (shape == Shape.APPEND) {
          labels.add(MosesEscapes.unescape(source.group(2).replace("&#44;", ",")));
        }
        return shape;
      }
    }
    throw line.error("this glue rule is not supported; give the standard glue grammar");
  }

  private static Map<String, Double> values(
      String field, ConfigLine line, String prefix, int sign) {
    Map<String, Double> values = new LinkedHashMap<>();
    int unnamed = 0;
    for (String token : Tokens.split(field)) {
      int equals = token.lastIndexOf('=');
      if (equals > 0) {
        values.put(token.substring(0, equals), line.number(token.substring(equals + 1)));
      } else {
        values.put(prefix + unnamed++, sign * line.number(token) + 0.0);
      }
    }
    values.values().removeIf(value -> value == 0);
    return values;
  }
}
