package org.coppice.table.lucene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.lucene.util.IOUtils;
import org.coppice.api.CoppiceException;
import org.coppice.api.Work;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.core.flow.Dataflows;
import org.coppice.core.grammar.RuleCounter;
import org.coppice.core.grammar.SideTotal;
import org.coppice.core.grammar.Tally;
import org.coppice.core.grammar.TargetTotals;

/**
 * The layers of a table's folder: the trained table, perhaps {@code held-out}, and then {@code
 * added-1}, {@code added-2} and so on. Each of those is a small table of its own, with the counts
 * of pairs that came later and no scores. A small last layer is counted again with the new pairs,
 * which keeps layers few.
 */
final class Layers {
  /** Counting so many pairs again still takes a small part of a second. */
  private static final int SMALL_LAYER = 64;

  private static final String HELD_OUT = "held-out";
  private static final TableSchema UNSCORED = new TableSchema(List.of(), List.of("X"));
  private static final float[] NO_SCORES = {};

  private Layers() {}

  /** The layers, oldest first. */
  static List<LuceneTable> open(Path folder, boolean heldOut) throws IOException {
    List<LuceneTable> layers = new ArrayList<>();
    try {
      for (int layer = 0, last = last(folder); layer <= last; layer++) {
        layers.add(new LuceneTable(path(folder, layer)));
        if (layer == 0 && heldOut) {
          layers.add(new LuceneTable(folder.resolve(HELD_OUT)));
        }
      }
      return layers;
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(layers);
      throw e;
    }
  }

  static boolean hasHeldOut(Path folder) {
    return Files.isDirectory(folder.resolve(HELD_OUT));
  }

  static void addHeldOut(
      Path folder,
      List<AlignedPair> pairs,
      Supplier<GrammarExtractor.PairCounter> counters,
      Work work)
      throws IOException {
    write(folder.resolve(HELD_OUT), pairs, counters, work);
  }

  static void add(
      Path folder,
      List<AlignedPair> pairs,
      Supplier<GrammarExtractor.PairCounter> counters,
      Work work)
      throws IOException {
    if (!Files.exists(folder.resolve(LuceneTable.PAIRS))) {
      throw new CoppiceException(
          "the table has no training pairs, so it cannot take new ones; only a trained model can");
    }
    int last = last(folder);
    List<AlignedPair> all = new ArrayList<>();
    if (last > 0) {
      try (LuceneTable table = new LuceneTable(path(folder, last))) {
        if (table.pairs().size() < SMALL_LAYER) {
          all.addAll(table.pairs().all());
        }
      }
    }
    Path layer = path(folder, all.isEmpty() ? last + 1 : last);
    IOUtils.rm(layer);
    all.addAll(pairs);
    write(layer, all, counters, work);
  }

  /** The pairs of the added layers, oldest first. */
  static List<AlignedPair> addedPairs(Path folder) throws IOException {
    List<AlignedPair> pairs = new ArrayList<>();
    for (int layer = 1, last = last(folder); layer <= last; layer++) {
      pairs.addAll(pairs(path(folder, layer)));
    }
    return pairs;
  }

  /** Counts each layer that loses a pair again, and closes the gaps that empty ones leave. */
  static void remove(
      Path folder,
      Set<Integer> positions,
      Supplier<GrammarExtractor.PairCounter> counters,
      Work work)
      throws IOException {
    int position = 0;
    int next = 1;
    for (int layer = 1, last = last(folder); layer <= last; layer++) {
      Path old = path(folder, layer);
      List<AlignedPair> all = pairs(old);
      List<AlignedPair> kept = new ArrayList<>();
      for (AlignedPair pair : all) {
        if (!positions.contains(position++)) {
          kept.add(pair);
        }
      }
      if (kept.size() == all.size()) {
        Files.move(old, path(folder, next++));
      } else {
        IOUtils.rm(old);
        if (!kept.isEmpty()) {
          write(path(folder, next++), kept, counters, work);
        }
      }
    }
  }

  private static List<AlignedPair> pairs(Path layer) throws IOException {
    try (PairIndex index = new PairIndex(OpenIndex.of(layer.resolve(LuceneTable.PAIRS)))) {
      return index.all();
    }
  }

  private static void write(
      Path layer,
      List<AlignedPair> pairs,
      Supplier<GrammarExtractor.PairCounter> counters,
      Work work)
      throws IOException {
    RuleCounter.Extractions extractions =
        () -> {
          GrammarExtractor.PairCounter counter = counters.get();
          return (pair, instances) ->
              counter
                  .count(pairs.get(pair))
                  .forEach(rule -> instances.add(rule, rule.counts().joint()));
        };
    // The pairs are few, and these extractions could not travel.
    Work here = new Work(work.threads(), work.seed(), work.scratch(), work.progress());
    try (Dataflow flow = Dataflows.open(here);
        TableWriter table = new TableWriter(layer, here, TableWriter.SEGMENT_BYTES)) {
      RuleCounter.count(flow, pairs.size(), extractions, TargetTotals::side)
          .score(UNSCORED, Layers::counted, table, work.scratch());
      table.keepPairs(pairs.size(), pairs::get);
      table.commit();
    }
  }

  private static List<Rule> counted(List<Tally> side, TargetTotals targets) {
    SideTotal source = SideTotal.of(side);
    return side.stream()
        .map(
            tally ->
                tally.toRule(
                    NO_SCORES,
                    source.seenBy(tally),
                    SideTotal.targetSeenBy(tally, targets.of(tally).count())))
        .toList();
  }

  private static int last(Path folder) {
    int last = 0;
    while (Files.isDirectory(path(folder, last + 1))) {
      last++;
    }
    return last;
  }

  private static Path path(Path folder, int layer) {
    return layer == 0 ? folder : folder.resolve("added-" + layer);
  }
}
