package org.coppice.grammar.hiero;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.LinkNotation;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;

/** Runs the extractor on small corpora, into memory. */
final class Extractions {
  static final HieroExtractor HIERO = new HieroExtractor();

  /** A table, in the order of its arrival. */
  record Table(TableSchema schema, List<Rule> rules) {
    Map<Rule, Rule> byRule() {
      return rules.stream().collect(Collectors.toMap(rule -> rule, rule -> rule));
    }
  }

  private Extractions() {}

  /** A corpus from lines of the form {@code source | target | links}. */
  static AlignedCorpus corpus(String... lines) {
    WordList words = new WordList();
    List<AlignedPair> pairs = new ArrayList<>();
    for (String line : lines) {
      String[] fields = line.split("\\|", -1);
      int[] source = words.addAll(Tokens.split(fields[0]));
      int[] target = words.addAll(Tokens.split(fields[1]));
      pairs.add(
          new AlignedPair(
              source,
              target,
              LinkNotation.parse(fields[2], source.length, target.length, CoppiceException::new)));
    }
    return corpus(words, pairs);
  }

  static AlignedCorpus corpus(Vocabulary words, List<AlignedPair> pairs) {
    return new AlignedCorpus(
        new Bitext(
            words,
            Sentences.of(pairs.stream().map(AlignedPair::source).toList()),
            Sentences.of(pairs.stream().map(AlignedPair::target).toList())),
        pairs.stream().map(AlignedPair::links).toList());
  }

  /** Pairs over a few words, so that rules repeat, with links near the diagonal. */
  static AlignedCorpus random(int size) {
    Random random = new Random(size);
    List<AlignedPair> pairs = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int n = 1 + random.nextInt(14);
      int[] links =
          random
              .ints(random.nextInt(2 * n), 0, n)
              .map(s -> Links.pack(s, (s + random.nextInt(7) / 6) % n))
              .toArray();
      pairs.add(
          new AlignedPair(
              random.ints(n, 3, 7).toArray(), random.ints(n, 7, 10).toArray(), Links.of(links)));
    }
    return corpus(new WordList(), pairs);
  }

  static Table extract(AlignedCorpus corpus, Settings settings, int threads, Path scratch)
      throws IOException {
    List<TableSchema> schema = new ArrayList<>();
    List<Rule> all = new ArrayList<>();
    RuleSink sink =
        new RuleSink() {
          @Override
          public void begin(TableSchema given) {
            schema.add(given);
          }

          @Override
          public void accept(List<Rule> rules) {
            all.addAll(rules);
          }
        };
    HIERO.extract(corpus, sink, settings, new Work(threads, 1, scratch, Progress.SILENT));
    return new Table(schema.get(0), all);
  }

  /** A rule as {@code a X b > X1 c}. */
  static String show(Rule rule, Vocabulary words) {
    return Arrays.stream(rule.source())
            .mapToObj(s -> s < 0 ? "X" : words.word(s))
            .collect(Collectors.joining(" "))
        + " > "
        + Arrays.stream(rule.target())
            .mapToObj(s -> s < 0 ? "X" + -s : words.word(s))
            .collect(Collectors.joining(" "));
  }
}
