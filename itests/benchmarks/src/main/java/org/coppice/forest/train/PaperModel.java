package org.coppice.forest.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.coppice.align.DiagonalAligner;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.model.Model;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.io.LineReader;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.model.WeightVector;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.coppice.decoder.ChartDecoder;
import org.coppice.feature.functions.Penalties;
import org.coppice.feature.functions.RuleScores;
import org.coppice.feature.functions.sparse.WordContext;
import org.coppice.forest.generate.NeighboursGenerator;
import org.coppice.forest.operators.Generalize;
import org.coppice.forest.operators.Lexicalize;
import org.coppice.forest.parse.BiParser;
import org.coppice.forest.rules.TablePruning;
import org.coppice.forest.rules.TrainingRules;
import org.coppice.grammar.hiero.HieroExtractor;
import org.coppice.lm.KneserNeyModels;
import org.coppice.table.lucene.LuceneStore;

/** A model with the settings of the pipeline xiao2011, from tokenised files, and not tuned. */
record PaperModel(Model model, AlignedCorpus corpus) {
  static final List<String> TEMPLATES = List.of("word-context");

  private static final Settings EXTRACTION =
      Settings.of(
          Map.of(
              "tight",
              "true",
              "min-composed-pairs",
              "2",
              "max-added-share",
              "0.1",
              "smoothing",
              "none"));
  private static final int LONGEST = 80;
  private static final int RIVALS = 20;

  /** Trains on the first pairs of two files. */
  static PaperModel train(Path source, Path target, int pairs, Work work) throws IOException {
    Bitext text = read(source, target, pairs);
    Vocabulary words = text.vocabulary();
    AlignedCorpus corpus =
        new AlignedCorpus(
            text, new DiagonalAligner().train(text, folder(work), Settings.NONE, work));
    Path rules = folder(work);
    try (RuleStore.Writer writer = new LuceneStore().create(rules, Settings.NONE, work)) {
      new HieroExtractor().extract(corpus, writer, EXTRACTION, work);
      writer.commit();
    }
    RuleTable table = new LuceneStore().open(rules, Settings.NONE);
    Path lm = folder(work);
    new KneserNeyModels().train(text.target(), words, lm, Settings.NONE, work);
    List<FeatureSet.Named> functions =
        List.of(
            new FeatureSet.Named(
                "rule-scores", new RuleScores().bind(words, table.schema(), Settings.NONE)),
            new FeatureSet.Named(
                "penalties", new Penalties().bind(words, table.schema(), Settings.NONE)),
            new FeatureSet.Named(
                TEMPLATES.get(0), new WordContext().bind(words, table.schema(), Settings.NONE)));
    return new PaperModel(
        new Model(
            words,
            table,
            List.of(new KneserNeyModels().open(lm, words)),
            new FeatureSet(List.of("lm"), functions)),
        corpus);
  }

  /** All the pairs, not yet bi-parsed. */
  TrainingExamples examples(WeightVector dense, Workers workers) throws IOException {
    TrainingRules rules =
        new TrainingRules(model, dense, corpus, RIVALS, false, TablePruning.NONE, Progress.SILENT);
    LongPredicate learned = TrainingData.learned(model.features(), TEMPLATES, false);
    return new TrainingExamples(
        TrainingData.ofCorpus(model, learned, corpus, List.of(model.targetModels()), rules, 1e-3),
        IntStream.range(0, corpus.size()).toArray(),
        workers);
  }

  static void parse(TrainingExamples examples, WeightVector dense) {
    examples.parse(dense, new BiParser.Options(true, 20, 1, false), false, Progress.SILENT);
  }

  static ForestGenerator.Session generator() {
    return new NeighboursGenerator()
        .prepare(List.of(new Lexicalize(), new Generalize()), new ChartDecoder(), Settings.NONE);
  }

  private static Path folder(Work work) throws IOException {
    return Files.createTempDirectory(work.scratch(), "part");
  }

  private static Bitext read(Path source, Path target, int pairs) throws IOException {
    WordList words = new WordList();
    List<int[]> sources = new ArrayList<>();
    List<int[]> targets = new ArrayList<>();
    try (LineReader from = LineReader.open(source);
        LineReader to = LineReader.open(target)) {
      for (String line = from.next(); line != null && sources.size() < pairs; line = from.next()) {
        int[] sentence = Tokens.split(line).stream().mapToInt(words::add).toArray();
        int[] translation =
            Tokens.split(Objects.requireNonNull(to.next())).stream().mapToInt(words::add).toArray();
        if (Math.min(sentence.length, translation.length) > 0
            && Math.max(sentence.length, translation.length) <= LONGEST) {
          sources.add(sentence);
          targets.add(translation);
        }
      }
    }
    return new Bitext(words, Sentences.of(sources), Sentences.of(targets));
  }
}
