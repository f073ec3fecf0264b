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

/** The example that one thread is working on, with that thread's own rule reader and scorers. */
final class ThreadExample implements Example {
  private final TrainingData data;
  private final TrainingRules.@Nullable Reader reader;
  private final List<Model> models;
  private final List<List<TargetModel.Scorer>> scorers;
  private AlignedPair pair = new AlignedPair(new int[0], new int[0], Links.NONE);
  private List<int[]> references = List.of();
  private int fold;
  private int[] tree = {};
  private Weights weights = WeightVector.of();

  ThreadExample(TrainingData data) {
    TrainingRules rules = data.rules();
    Model model = data.model();
    this.data = data;
    this.reader = rules == null ? null : rules.reader();
    RuleTable table = reader == null ? model.table() : new HeldOutTable(reader);
    this.models =
        data.folds().stream()
            .map(held -> new Model(model.vocabulary(), table, held, model.features()))
            .toList();
    this.scorers =
        data.folds().stream().map(held -> held.stream().map(TargetModel::scorer).toList()).toList();
  }

  void open(int index, int[] packedTree, Weights frozen) {
    pair = data.pair(index);
    references = data.references().apply(index);
    fold = data.fold(index);
    tree = packedTree;
    weights = frozen;
    if (reader != null) {
      reader.startPair(pair.target());
    }
  }

  BiParser parser(Weights dense, BiParser.Options options) {
    return new BiParser(reader(), data.model().features(), dense, options);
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
    return data.learned();
  }

  @Override
  public double grain() {
    return data.grain();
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
