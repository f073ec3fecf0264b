package org.coppice.forest.train;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Model;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.model.WeightVector;
import org.coppice.core.text.WordList;
import org.coppice.decoder.ChartDecoder;
import org.coppice.feature.functions.Penalties;
import org.coppice.feature.functions.RuleScores;
import org.coppice.feature.functions.sparse.WordContext;
import org.coppice.feature.functions.sparse.WordPairs;
import org.coppice.forest.operators.Generalize;
import org.coppice.forest.operators.Lexicalize;
import org.coppice.forest.operators.Merge;
import org.coppice.forest.operators.Rotate;
import org.coppice.forest.operators.Split;
import org.coppice.forest.parse.BiParser;
import org.coppice.forest.rules.TablePruning;
import org.coppice.forest.rules.TrainingRules;
import org.coppice.grammar.hiero.HieroExtractor;
import org.coppice.lm.KneserNeyModels;

/** A small model and its corpus. */
record Toy(Model model, AlignedCorpus corpus, Work work) {
  static final List<String> TEMPLATES = List.of("word-context", "word-pairs");
  static final List<ForestOperator> PAPERS_OPERATORS = List.of(new Lexicalize(), new Generalize());
  static final List<ForestOperator> ALL_OPERATORS =
      List.of(new Lexicalize(), new Generalize(), new Rotate(), new Split(), new Merge());
  static final BiParser.Options LOOSE = new BiParser.Options(false, 20, 0, true);

  private static final int WORDS = 10;

  /**
   * A made-up language pair. A word's translation depends on whether the next word is even; some
   * neighbours swap, some words are inserted or dropped, and a few links are wrong.
   */
  static AlignedCorpus corpus(int pairs, long seed) {
    WordList words = new WordList();
    Random random = new Random(seed);
    List<int[]> sources = new ArrayList<>();
    List<int[]> targets = new ArrayList<>();
    List<Links> links = new ArrayList<>();
    IntStream.range(0, WORDS)
        .forEach(word -> Stream.of("f", "e0-", "e1-").forEach(kind -> words.add(kind + word)));
    int the = words.add("the");
    for (int pair = 0; pair < pairs; pair++) {
      int[] source = random.ints(1 + random.nextInt(7), 0, WORDS).toArray();
      IntArrayList target = new IntArrayList();
      IntArrayList linked = new IntArrayList();
      for (int position : order(source, random)) {
        if (source[position] == 0 && source.length > 1 && position == 0) {
          continue;
        }
        if (source[position] == 1) {
          target.add(the);
        }
        linked.add(
            Links.pack(
                random.nextInt(25) == 0 ? random.nextInt(source.length) : position, target.size()));
        int next = position + 1 < source.length ? source[position + 1] : 0;
        target.add(words.id("e" + next % 2 + "-" + source[position]));
      }
      sources.add(Arrays.stream(source).map(word -> words.id("f" + word)).toArray());
      targets.add(target.toIntArray());
      links.add(Links.of(linked.toIntArray()));
    }
    return new AlignedCorpus(
        new Bitext(words, Sentences.of(sources), Sentences.of(targets)), links);
  }

  private static int[] order(int[] source, Random random) {
    int[] order = IntStream.range(0, source.length).toArray();
    for (int i = 1; i < order.length; i++) {
      if (source[i] == 2 || random.nextInt(20) == 0) {
        IntArrays.swap(order, i - 1, i);
      }
    }
    return order;
  }

  static MemoryTable extract(AlignedCorpus corpus, Settings settings, Path folder)
      throws IOException {
    MemoryTable table = new MemoryTable();
    new HieroExtractor().extract(corpus, table, settings, new Work(1, 1, folder, Progress.SILENT));
    return table;
  }

  static Toy random(int pairs, Path folder) throws IOException {
    AlignedCorpus corpus = corpus(pairs, 1);
    return of(
        corpus,
        extract(corpus, Settings.NONE.with("tight", false).with("max-symbols", 3), folder),
        folder);
  }

  static Toy of(AlignedCorpus corpus, RuleTable table, Path folder) throws IOException {
    Vocabulary words = corpus.text().vocabulary();
    Work work = new Work(1, 1, folder, Progress.SILENT);
    KneserNeyModels models = new KneserNeyModels();
    Path lm = Files.createTempDirectory(folder, "lm");
    models.train(corpus.text().target(), words, lm, Settings.NONE.with("order", 3), work);
    List<String> names = List.of("rule-scores", "penalties", TEMPLATES.get(0), TEMPLATES.get(1));
    List<FeatureFunction> functions =
        List.of(new RuleScores(), new Penalties(), new WordContext(), new WordPairs());
    List<FeatureSet.Named> bound =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    new FeatureSet.Named(
                        names.get(i), functions.get(i).bind(words, table.schema(), Settings.NONE)))
            .toList();
    return new Toy(
        new Model(
            words, table, List.of(models.open(lm, words)), new FeatureSet(List.of("lm"), bound)),
        corpus,
        work);
  }

  WeightVector dense() {
    return WeightVector.of(model.features().initialWeights());
  }

  TrainingData data(boolean leavesOneOut, boolean learnsDense) throws IOException {
    TrainingRules rules =
        new TrainingRules(
            model, dense(), corpus, 20, leavesOneOut, TablePruning.NONE, Progress.SILENT);
    return TrainingData.ofCorpus(
        model,
        TrainingData.learned(model.features(), TEMPLATES, learnsDense),
        corpus,
        List.of(model.targetModels()),
        rules,
        1e-3);
  }

  /** Every pair, not yet parsed. */
  TrainingExamples examples(TrainingData data, Workers workers) {
    return new TrainingExamples(data, IntStream.range(0, corpus.size()).toArray(), workers);
  }

  static ForestGenerator.Session prepare(
      ForestGenerator generator, List<ForestOperator> operators) {
    return generator.prepare(operators, new ChartDecoder(), Settings.NONE.with("list-size", 10));
  }
}
