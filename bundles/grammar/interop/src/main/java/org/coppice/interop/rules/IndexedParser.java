package org.coppice.interop.rules;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rules of Joshua and cdec: {@code [X] ||| [X,1] de [X,2] ||| [X,2] of [X,1] ||| scores
 * ||| links}.
 *
 * @param unnamedSign what a score without a name is multiplied by
 */
record IndexedParser(int unnamedSign) implements RuleFile.Parser {
  /** Stands for a comma in a label, where cdec allows none. */
  static final String COMMA = "&#44;";

  private static final Pattern LABEL = Pattern.compile("\\[([^\\[\\]]+)]");
  private static final Pattern SOURCE_GAP = Pattern.compile("\\[([^\\[\\]]+?)(?:,(\\d{1,4}))?]");
  private static final Pattern TARGET_GAP = Pattern.compile("\\[(?:[^\\[\\]]+,)?(\\d{1,4})]");

  @Override
  public Rule parse(List<List<String>> fields, RuleFile file) {
    Matcher label = LABEL.matcher(String.join(" ", fields.get(0)));
    if (fields.size() < 3 || fields.get(0).size() != 1 || !label.matches()) {
      throw file.lines.error(
          "this is not a Joshua or cdec rule; write [X] ||| source ||| target ||| scores");
    }
    if (fields.get(1).isEmpty()) {
      throw file.lines.error("the source side is empty; remove the rule");
    }
    int leftHand = label(label.group(1), file);
    IntArrayList gapLabels = new IntArrayList();
    IntArrayList indices = new IntArrayList();
    int[] source = source(fields.get(1), gapLabels, indices, file);
    int[] target = target(fields.get(2), indices, file);
    float[] scores = scores(fields.size() > 3 ? fields.get(3) : List.of(), file);
    Links links =
        file.links(fields.size() > 4 ? fields.get(4) : List.of(), source.length, target.length);
    return new Rule(
        Rule.Kind.EXTRACTED,
        leftHand,
        source,
        target,
        gapLabels.toIntArray(),
        RuleFile.betweenWords(links, source, target),
        scores,
        Rule.Counts.NONE,
        new int[0]);
  }

  private static int label(String name, RuleFile file) {
    return file.label(name.replace(COMMA, ","));
  }

  private static int[] source(
      List<String> tokens, IntList gapLabels, IntList indices, RuleFile file) {
    int[] symbols = new int[tokens.size()];
    for (int i = 0; i < symbols.length; i++) {
      Matcher gap = match(SOURCE_GAP, tokens.get(i));
      symbols[i] = gap == null ? file.word(tokens.get(i)) : Rule.GAP;
      if (gap != null) {
        gapLabels.add(label(gap.group(1), file));
        indices.add(gap.group(2) == null ? indices.size() + 1 : Integer.parseInt(gap.group(2)));
      }
    }
    return symbols;
  }

  private static int[] target(List<String> tokens, IntList indices, RuleFile file) {
    int[] symbols = new int[tokens.size()];
    BitSet used = new BitSet();
    for (int i = 0; i < symbols.length; i++) {
      Matcher gap = match(TARGET_GAP, tokens.get(i));
      if (gap == null) {
        symbols[i] = file.word(tokens.get(i));
        continue;
      }
      int index = indices.indexOf(Integer.parseInt(gap.group(1)));
      if (index < 0 || used.get(index)) {
        throw unpaired(file);
      }
      used.set(index);
      symbols[i] = Rule.gap(index);
    }
    if (used.cardinality() != indices.size()) {
      throw unpaired(file);
    }
    return symbols;
  }

  private float[] scores(List<String> tokens, RuleFile file) {
    FloatArrayList scores = new FloatArrayList(tokens.size());
    int unnamed = 0;
    for (String token : tokens) {
      int equals = token.lastIndexOf('=');
      if (equals > 0) {
        file.score(
            scores,
            token.substring(0, equals),
            Numbers.parse(token.substring(equals + 1), file.lines));
      } else {
        file.score(
            scores, Integer.toString(unnamed++), unnamedSign * Numbers.parse(token, file.lines));
      }
    }
    return scores.toFloatArray();
  }

  private static @Nullable Matcher match(Pattern gap, String token) {
    if (!token.startsWith("[")) {
      return null;
    }
    Matcher matcher = gap.matcher(token);
    return matcher.matches() ? matcher : null;
  }

  private static CoppiceException unpaired(RuleFile file) {
    return file.lines.error(
        "each source gap must stand once in the target side, under its index; correct the rule");
  }
}
