package org.coppice.grammar.ghkm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.Collectors;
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
import org.coppice.api.syntax.Tree;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.coppice.test.SharedData;

/** A small corpus with trees, and what the extractor makes of it. */
final class Sample {
  /** A table, with what was reported while it was made. */
  static final class Table implements RuleSink, Progress {
    final List<Rule> rules = new ArrayList<>();
    final List<Double> likelihoods = new ArrayList<>();
    final Map<String, Long> counts = new HashMap<>();
    TableSchema schema = new TableSchema(List.of(), List.of());

    @Override
    public void begin(TableSchema given) {
      schema = given;
    }

    @Override
    public void accept(List<Rule> side) {
      rules.addAll(side);
    }

    @Override
    public void measure(String curve, double step, double value) {
      likelihoods.add(value);
    }

    @Override
    public void count(String name, long value) {
      counts.put(name, value);
    }

    double probability(Rule rule, String score) {
      return Math.exp(rule.scores()[schema.scores().indexOf(score)]);
    }
  }

  final WordList words = new WordList();
  final List<AlignedPair> pairs = new ArrayList<>();
  final List<Tree> trees = new ArrayList<>();
  private final Path folder;

  Sample(Path folder) {
    this.folder = folder;
  }

  /** Adds the pairs of files in {@code conformance/ghkm}. */
  Sample read(String source, String trees, String links) throws IOException {
    Path shared = SharedData.path("conformance/ghkm");
    List<String> sources = LineReader.readAll(shared.resolve(source));
    List<String> brackets = LineReader.readAll(shared.resolve(trees));
    List<String> linked = LineReader.readAll(shared.resolve(links));
    for (int i = 0; i < sources.size(); i++) {
      add(sources.get(i), brackets.get(i), linked.get(i));
    }
    return this;
  }

  Sample read(String name) throws IOException {
    return read(name + ".source", name + ".ptb", name + ".align");
  }

  Sample add(String source, String brackets, String links) {
    Tree tree = tree(brackets);
    int[] packed =
        Tokens.split(links).stream()
            .map(link -> link.split("-", -1))
            .mapToInt(link -> Links.pack(Integer.parseInt(link[0]), Integer.parseInt(link[1])))
            .toArray();
    pairs.add(
        new AlignedPair(
            words.addAll(Tokens.split(source)), words.addAll(tree.words()), Links.of(packed)));
    trees.add(tree);
    return this;
  }

  static Tree tree(String brackets) {
    Tree.Builder tree = new Tree.Builder();
    for (String token : Tokens.split(brackets.replace(")", " ) "))) {
      if (token.startsWith("(")) {
        tree.open(token.substring(1));
      } else if (token.equals(")")) {
        tree.close();
      } else {
        tree.word(token);
      }
    }
    return tree.build();
  }

  /** Extracts with settings such as {@code "compose=3 unaligned=all"}. */
  Table extract(String settings) throws IOException {
    return extract(settings, 1);
  }

  Table extract(String settings, int threads) throws IOException {
    GhkmExtractor extractor = new GhkmExtractor();
    Settings chosen = extractor.published();
    for (String setting : Tokens.split(settings)) {
      int equals = setting.indexOf('=');
      chosen = chosen.with(setting.substring(0, equals), setting.substring(equals + 1));
    }
    Bitext text =
        new Bitext(
            words,
            Sentences.of(pairs.stream().map(AlignedPair::source).toList()),
            Sentences.of(pairs.stream().map(AlignedPair::target).toList()));
    AlignedCorpus corpus = new AlignedCorpus(text, pairs.stream().map(AlignedPair::links).toList());
    Table table = new Table();
    extractor.extract(corpus, trees, table, chosen, new Work(threads, 1, folder, table));
    return table;
  }

  /** The rules by their lower-cased xrs. */
  Map<String, Rule> byXrs(Table table) {
    return table.rules.stream()
        .collect(Collectors.toMap(rule -> xrs(rule, table.schema.labels()), rule -> rule));
  }

  String xrs(Rule rule, List<String> labels) {
    List<Integer> gaps = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    treeSide(
        rule,
        labels,
        Arrays.stream(rule.tree()).iterator(),
        Arrays.stream(rule.target()).iterator(),
        gaps,
        text);
    text.append(" ->");
    int gap = 0;
    for (int symbol : rule.source()) {
      text.append(
          Rule.isGap(symbol) ? " x" + gaps.indexOf(gap++) : " \"" + words.word(symbol) + "\"");
    }
    return text.toString().toLowerCase(Locale.ROOT);
  }

  private void treeSide(
      Rule rule,
      List<String> labels,
      PrimitiveIterator.OfInt tree,
      PrimitiveIterator.OfInt leaves,
      List<Integer> gaps,
      StringBuilder text) {
    int label = tree.nextInt();
    if (label != Rule.LEAF) {
      text.append(labels.get(label)).append('(');
      for (int left = tree.nextInt(); left > 0; left--) {
        treeSide(rule, labels, tree, leaves, gaps, text);
        text.append(left > 1 ? ' ' : ')');
      }
      return;
    }
    int symbol = leaves.nextInt();
    if (Rule.isGap(symbol)) {
      text.append('x')
          .append(gaps.size())
          .append(':')
          .append(labels.get(rule.gapLabels()[Rule.gapIndex(symbol)]));
      gaps.add(Rule.gapIndex(symbol));
    } else {
      text.append('"').append(words.word(symbol)).append('"');
    }
  }
}
