package org.coppice.grammar.hiero;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Settings;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.Rule;
import org.coppice.core.grammar.LexicalTable;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.LinkNotation;
import org.coppice.core.text.Tokens;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules, counts and scores of Moses's tables for 200 pairs. */
class MosesConformanceTest {
  @TempDir Path scratch;

  @NeedsSharedData
  @ParameterizedTest
  @CsvSource({"hiero,false,64739", "hiero/all-aligned,false,50951", "hiero/all-aligned,true,50951"})
  void givesMosesTable(String name, boolean tight, int size) throws IOException {
    Path folder = SharedData.path("conformance/" + name);
    AlignedCorpus corpus = read(folder);
    Settings settings = Extractions.HIERO.published().with("tight", tight);
    Map<String, Rule> ours = new HashMap<>();
    for (Rule rule : Extractions.extract(corpus, settings, 2, scratch).rules()) {
      ours.put(Extractions.show(rule, corpus.text().vocabulary()), rule);
    }
    List<String> theirs = LineReader.readAll(folder.resolve("rule-table.gz"));
    assertThat(theirs).hasSize(size);
    assertThat(ours.size()).isEqualTo(size);
    LexicalTable lexicon = LexicalTable.of(corpus);
    Map<Rule, Map<Links, Double>> patterns = linkPatterns(corpus, settings);
    List<String> wrong = new ArrayList<>();
    for (String line : theirs) {
      MosesLine moses = MosesLine.of(line);
      Rule rule = ours.get(moses.sides);
      if (rule == null || !moses.agreesWith(rule, commonest(patterns.get(rule)), lexicon)) {
        wrong.add(line);
      }
    }
    assertThat(wrong.stream().limit(5)).isEmpty();
  }

  private static Map<Rule, Map<Links, Double>> linkPatterns(
      AlignedCorpus corpus, Settings settings) {
    GrammarExtractor.PairCounter counter = Extractions.HIERO.pairCounter(settings).orElseThrow();
    Map<Rule, Map<Links, Double>> patterns = new HashMap<>();
    for (int i = 0; i < corpus.size(); i++) {
      for (Rule rule : counter.count(corpus.pair(i))) {
        patterns
            .computeIfAbsent(rule, r -> new HashMap<>())
            .merge(rule.links(), (double) rule.counts().joint(), Double::sum);
      }
    }
    return patterns;
  }

  private static List<Links> commonest(Map<Links, Double> counts) {
    double most = Collections.max(counts.values());
    return counts.keySet().stream().filter(links -> counts.get(links) > most - 1e-5).toList();
  }

  private static AlignedCorpus read(Path folder) throws IOException {
    List<String> source = LineReader.readAll(folder.resolve("corpus.de"));
    List<String> target = LineReader.readAll(folder.resolve("corpus.en"));
    List<String> links = LineReader.readAll(folder.resolve("corpus.align"));
    String[] lines = new String[source.size()];
    Arrays.setAll(lines, i -> source.get(i) + "|" + target.get(i) + "|" + links.get(i));
    return Extractions.corpus(lines);
  }

  private record MosesLine(String sides, Links links, double[] scores, double[] counts) {
    private static final Pattern BARS = Pattern.compile(" \\|\\|\\| ");

    static MosesLine of(String line) {
      String[] fields = BARS.split(line, -1);
      List<String> source = symbols(fields[0]);
      List<String> target = symbols(fields[1]);
      Links all =
          LinkNotation.parse(fields[3], source.size(), target.size(), CoppiceException::new);
      IntArrayList words = new IntArrayList();
      int gaps = 0;
      for (int i = 0; i < all.size(); i++) {
        if (source.get(all.source(i)).equals("[X][X]")) {
          source.set(all.source(i), "X");
          target.set(all.target(i), "X" + ++gaps);
        } else {
          words.add(Links.pack(all.source(i), all.target(i)));
        }
      }
      String sides = String.join(" ", source) + " > " + String.join(" ", target);
      return new MosesLine(
          sides, Links.of(words.toIntArray()), numbers(fields[2]), numbers(fields[4]));
    }

    /** Moses breaks a tie between link patterns in its own way, and for each direction apart. */
    boolean agreesWith(Rule rule, List<Links> tied, LexicalTable lexicon) {
      float[] ourCounts = {rule.counts().target(), rule.counts().source(), rule.counts().joint()};
      if (!tied.contains(links)
          || !tied.contains(rule.links())
          || IntStream.range(0, 3).anyMatch(i -> Math.abs(ourCounts[i] / counts[i] - 1) > 1e-4)) {
        return false;
      }
      if (tied.size() == 1) {
        return IntStream.range(0, 4).allMatch(i -> is(i, rule.scores()[i]));
      }
      return is(0, rule.scores()[0])
          && is(2, rule.scores()[2])
          && tied.stream()
              .anyMatch(l -> is(1, lexicon.sourceGivenTarget(rule.source(), rule.target(), l)))
          && is(3, lexicon.targetGivenSource(rule.source(), rule.target(), links));
    }

    private boolean is(int score, float log) {
      return Math.abs(log - Math.log(scores[score])) < 2e-4;
    }

    private static List<String> symbols(String side) {
      List<String> tokens = Tokens.split(side);
      return tokens.subList(0, tokens.size() - 1);
    }

    private static double[] numbers(String field) {
      return Tokens.split(field).stream().mapToDouble(Double::parseDouble).toArray();
    }
  }
}
