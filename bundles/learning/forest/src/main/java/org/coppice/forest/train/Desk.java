package org.coppice.forest.train;

import java.util.List;
import java.util.function.LongPredicate;
import org.coppice.api.UsageException;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.learn.Example;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.core.model.WeightVector;
import org.coppice.forest.parse.BiParser;
import org.coppice.forest.parse.ReferenceTrees;
import org.coppice.forest.rules.HeldOutTable;
import org.coppice.forest.rules.TrainingRules;
import org.jspecify.annotations.Nullable;

/** One thread's tools, and its view of the pair that it has open. */
final class Desk implements Example {
  private final Syllabus syllabus;
  private final TrainingRules.@Nullable Reader reader;
  private final List<Model> models;
  private final List<List<TargetModel.Scorer>> scorers;
  private AlignedPair pair = new AlignedPair(new int[0], new int[0], Links.NONE);
  private List<int[]> references = List.of();
  private int fold;
  private int[] tree = {};
  private Weights weights = WeightVector.of();

  Desk(Syllabus syllabus) {
    TrainingRules rules = syllabus.rules();
    Model model = syllabus.model();
    this.syllabus = syllabus;
    this.reader = rules == null ? null : rules.reader();
    RuleTable table = reader == null ? model.table() : new HeldOutTable(reader);
    this.models =
        syllabus.folds().stream()
            .map(held -> new Model(model.vocabulary(), table, held, model.features()))
            .toList();
    this.scorers =
        syllabus.folds().stream()
            .map(held -> held.stream().map(TargetModel::scorer).toList())
            .toList();
  }

  void open(int index, int[] packedTree, Weights frozen) {
    pair = syllabus.pair(index);
    references = syllabus.references().apply(index);
    fold = syllabus.fold(index);
    tree = packedTree;
    weights = frozen;
    if (reader != null) {
      reader.startPair(pair.target());
    }
  }

  BiParser parser(Weights dense, BiParser.Options options) {
    return new BiParser(reader(), syllabus.model().features(), dense, options);
  }

  int[] packedTree() {
    return tree;
  }

  private TrainingRules.Reader reader() {
    if (reader == null) {
      throw new UsageException(
          "dev sentences have no reference trees; with pairs=dev, use forest=kbest");
    }
    return reader;
  }

  @Override
  public int[] source() {
    return pair.source();
  }

  @Override
  public List<int[]> references() {
    return references;
  }

  @Override
  public Links links() {
    return pair.links();
  }

  @Override
  public Model model() {
    return models.get(fold);
  }

  @Override
  public TargetModel.Scorer scorer(int targetModel) {
    return scorers.get(fold).get(targetModel);
  }

  @Override
  public Weights weights() {
    return weights;
  }

  @Override
  public LongPredicate learned() {
    return syllabus.learned();
  }

  @Override
  public double grain() {
    return syllabus.grain();
  }

  @Override
  public Derivation tree() {
    return ReferenceTrees.unpack(tree, pair, reader());
  }

  @Override
  public void keep(Derivation next) {
    tree = ReferenceTrees.pack(next);
  }

  @Override
  public List<Rule> rivals(int[] source, int label, int[] gapLabels) {
    return reader().rivals(source, label, gapLabels);
  }

  @Override
  public @Nullable Rule find(int[] source, int[] target, int label, int[] gapLabels) {
    return reader().find(source, target, label, gapLabels);
  }
}
