package org.coppice.interop.rules;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.text.GrowingVocabulary;
import org.coppice.core.grammar.RulePacking;
import org.coppice.core.io.LineReader;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Spill;
import org.coppice.core.spill.Unpacker;
import org.coppice.core.text.LinkNotation;
import org.coppice.core.text.MosesEscapes;
import org.coppice.core.text.Tokens;

/**
 * A rule file being read. It numbers the words, labels and scores that a format's parser meets, and
 * gathers the rules by source side on disk, since the schema is known only at the end.
 */
final class RuleFile {
  /** Reads one format's lines. */
  @FunctionalInterface
  interface Parser {
    /** The rule in the fields of a line. It may lack scores that only later lines name. */
    Rule parse(List<List<String>> fields, RuleFile file);
  }

  /** Every rule holds every score, so a grammar with sparse features would not fit. */
  private static final int MAX_SCORES = 200;

  private static final int MAX_SYMBOLS = 1000;
  private static final int BUCKETS = 1024;

  final LineReader lines;
  private final GrowingVocabulary words;
  private final boolean escaped;
  private final Map<String, Integer> labels = new LinkedHashMap<>(Map.of("X", 0));
  private final Map<String, Integer> scores = new LinkedHashMap<>();
  private int unnamedScores = -1;

  private RuleFile(LineReader lines, GrowingVocabulary words, boolean escaped) {
    this.lines = lines;
    this.words = words;
    this.escaped = escaped;
  }

  static void read(
      Path path, Parser parser, GrowingVocabulary words, boolean escaped, RuleSink sink, Work work)
      throws IOException {
    try (LineReader lines = LineReader.open(path);
        Spill spill = new Spill(work.scratch(), BUCKETS);
        Progress.Task task = work.progress().start("reading rules", -1)) {
      RuleFile file = new RuleFile(lines, words, escaped);
      Spill.Writer writer = spill.writers(1).get(0);
      for (String line = lines.next(); line != null; line = lines.next()) {
        List<List<String>> fields = file.split(line);
        if (!fields.isEmpty()) {
          Rule rule = parser.parse(fields, file);
          pack(rule, writer.next(HashCommon.mix(Arrays.hashCode(rule.source())) & (BUCKETS - 1)));
        }
        task.advance(1);
      }
      writer.flush();
      sink.begin(
          new TableSchema(List.copyOf(file.scores.keySet()), List.copyOf(file.labels.keySet())));
      for (int bucket = 0; bucket < BUCKETS; bucket++) {
        task.advance(0);
        for (List<Rule> side : file.sides(spill, bucket)) {
          sink.accept(side);
        }
      }
    }
  }

  int word(String token) {
    return words.add(escaped ? token : MosesEscapes.unescape(token));
  }

  int label(String name) {
    return labels.computeIfAbsent(MosesEscapes.unescape(name), unused -> labels.size());
  }

  /** Sets a score in a rule's list, which grows as needed. */
  void score(FloatArrayList values, String name, double value) {
    int index = scores.computeIfAbsent(name, unused -> scores.size());
    if (index >= MAX_SCORES) {
      throw lines.error(
          "the rules have over "
              + MAX_SCORES
              + " different features; sparse rule features are not supported, so remove them");
    }
    if (!Float.isFinite((float) value)) {
      throw lines.error("the score " + value + " is too large; correct or remove the rule");
    }
    values.size(Math.max(values.size(), index + 1));
    values.set(index, (float) value);
  }

  /** Checks that this line has as many scores as those before it. */
  void expectSameNumberOfScores(int count) {
    if (unnamedScores >= 0 && count != unnamedScores) {
      throw lines.error(
          "the rule has "
              + count
              + " scores, and those before it "
              + unnamedScores
              + "; is the line cut short?");
    }
    unnamedScores = count;
  }

  Links links(List<String> field, int sourceLength, int targetLength) {
    return LinkNotation.parse(String.join(" ", field), sourceLength, targetLength, lines::error);
  }

  /** The links that join two words. */
  static Links betweenWords(Links links, int[] source, int[] target) {
    IntArrayList kept = new IntArrayList(links.size());
    for (int i = 0; i < links.size(); i++) {
      if (!Rule.isGap(source[links.source(i)]) && !Rule.isGap(target[links.target(i)])) {
        kept.add(Links.pack(links.source(i), links.target(i)));
      }
    }
    return Links.of(kept.toIntArray());
  }

  /** The tokens of each field, or nothing for a blank line. */
  private List<List<String>> split(String line) {
    List<String> tokens = Tokens.split(line);
    if (tokens.size() > MAX_SYMBOLS) {
      throw lines.error("the rule has over " + MAX_SYMBOLS + " items; remove it");
    }
    List<List<String>> fields = new ArrayList<>();
    int start = 0;
    for (int i = 0; !tokens.isEmpty() && i <= tokens.size(); i++) {
      if (i == tokens.size() || tokens.get(i).equals("|||")) {
        fields.add(tokens.subList(start, i));
        start = i + 1;
      }
    }
    return fields;
  }

  private static void pack(Rule rule, Packer out) {
    RulePacking.source(out, rule.source(), rule.source().length);
    out.number(0);
    RulePacking.scored(out, rule);
  }

  private Collection<List<Rule>> sides(Spill spill, int bucket) {
    SortedMap<int[], List<Rule>> sides = new TreeMap<>(Arrays::compare);
    spill.read(
        bucket,
        in -> {
          while (in.hasMore()) {
            Rule rule = unpack(in);
            sides.computeIfAbsent(rule.source(), side -> new ArrayList<>()).add(rule);
          }
        });
    return sides.values();
  }

  private Rule unpack(Unpacker in) {
    int[] source = RulePacking.source(in);
    Rule rule = RulePacking.scored(in, source, RulePacking.plainLabels(source));
    return rule.withScores(Arrays.copyOf(rule.scores(), scores.size()), rule.counts());
  }
}
