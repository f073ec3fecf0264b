package org.coppice.table.lucene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.lucene.util.IOUtils;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleQuery;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.SearchableTable;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.learn.Example;

/** A trained table with the {@link Layers} of pairs that came later, read as one. */
final class ExtendedTable implements SearchableTable {
  private final List<LuceneTable> layers;
  private final LuceneTable trained;
  private final List<LuceneTable> later;
  private final Rescoring rescoring;
  private final int heldOutPairs;

  ExtendedTable(List<LuceneTable> layers, boolean heldOut, Path folder) throws IOException {
    this.layers = layers;
    this.trained = layers.get(0);
    this.later = layers.subList(1, layers.size());
    this.heldOutPairs = heldOut ? later.get(0).pairs().size() : 0;
    this.rescoring = new Rescoring(trained, later, folder);
  }

  @Override
  public TableSchema schema() {
    return trained.schema();
  }

  @Override
  public Map<String, String> libraries() {
    return trained.libraries();
  }

  @Override
  public LayeredCursor cursor() {
    return new LayeredCursor(trained, later, rescoring);
  }

  @Override
  public void copyTo(RuleSink sink) throws IOException {
    sink.begin(schema());
    NavigableSet<int[]> waiting = laterSides();
    Cursor cursor = cursor();
    trained.forEachSide(
        rules -> {
          int[] side = rules.get(0).source();
          waiting.add(side);
          copy(waiting.headSet(side, true), cursor, sink);
        });
    copy(waiting, cursor, sink);
  }

  /** A rule is reported by the first later layer that has it, since its count may have grown. */
  @Override
  public void search(RuleQuery query, Consumer<Rule> found) throws IOException {
    LayeredCursor cursor = cursor();
    for (int layer = 0; layer < layers.size(); layer++) {
      int others = layer == 0 ? later.size() : layer - 1;
      layers
          .get(layer)
          .search(
              query,
              layer == 0 ? query.minCount() : 0,
              stored -> {
                Rule rule = cursor.isInLayers(stored, others) ? null : cursor.find(stored);
                if (rule != null && rule.counts().joint() >= (float) query.minCount()) {
                  found.accept(rule);
                }
              });
    }
  }

  @Override
  public List<Example> examples(Rule rule, int limit) throws IOException {
    List<Example> examples = new ArrayList<>();
    int first = 0;
    for (LuceneTable layer : layers) {
      for (Example example : layer.examples(rule, limit - examples.size())) {
        examples.add(new Example(first + example.index(), example.pair()));
      }
      first += layer.pairs().size();
    }
    return examples;
  }

  /** Of equally close pairs, those of later layers come first. */
  @Override
  public List<Neighbour> neighbours(int[] sentence, int least, int sources) throws IOException {
    List<Neighbour> found = new ArrayList<>();
    for (LuceneTable layer : layers) {
      found.addAll(0, layer.neighbours(sentence, least, sources));
    }
    return NeighbourSearch.closest(found, sources);
  }

  @Override
  public Map<String, Long> statistics() throws IOException {
    Census census = trained.census();
    Cursor before = trained.cursor();
    Cursor after = cursor();
    for (int[] side : laterSides()) {
      census.count(before.rules(side, side.length, Integer.MAX_VALUE), -1);
      census.count(after.rules(side, side.length, Integer.MAX_VALUE), 1);
    }
    return census.statistics(
        (long) trained.pairs().size() + heldOutPairs,
        later.stream().mapToLong(layer -> layer.pairs().size()).sum() - heldOutPairs);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(layers);
  }

  private NavigableSet<int[]> laterSides() throws IOException {
    NavigableSet<int[]> sides = new TreeSet<>(Arrays::compare);
    for (LuceneTable layer : later) {
      layer.forEachSide(rules -> sides.add(rules.get(0).source()));
    }
    return sides;
  }

  /** Copies some sides, and removes them from their set. */
  private static void copy(Set<int[]> sides, Cursor cursor, RuleSink sink) throws IOException {
    for (int[] side : sides) {
      sink.accept(cursor.rules(side, side.length, Integer.MAX_VALUE));
    }
    sides.clear();
  }
}
