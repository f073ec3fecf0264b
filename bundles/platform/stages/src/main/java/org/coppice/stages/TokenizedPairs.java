package org.coppice.stages;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.Provenance;
import org.coppice.api.text.TextCodec;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.text.RowSpool;
import org.coppice.core.text.WordList;

/** The pairs that are fit to train on, with words numbered as they came. They stay on disk. */
final class TokenizedPairs {
  private static final int BATCH = 4096;

  private enum Fault {
    EMPTY("with an empty side"),
    LONG("too long"),
    RATIO("of very unequal lengths");

    final String words;

    Fault(String words) {
      this.words = words;
    }
  }

  private record Split(List<String> source, List<String> target) {}

  private final int maxLength;
  private final int maxRatio;
  private final WordList words = new WordList();
  private Sentences sources = Sentences.of(List.of());
  private Sentences targets = sources;
  private final IntArrayList indices = new IntArrayList();
  private final Map<Fault, IntArrayList> skipped = new EnumMap<>(Fault.class);
  private int seen;

  TokenizedPairs(int maxLength, int maxRatio) {
    this.maxLength = maxLength;
    this.maxRatio = maxRatio;
  }

  void read(PairSpool spool, TextCodec source, TextCodec target, Work work) throws IOException {
    try (RowSpool sourceRows = new RowSpool(work.scratch());
        RowSpool targetRows = new RowSpool(work.scratch());
        Workers workers = new Workers(work.threads());
        Progress.Task task = work.progress().start("tokenizing", spool.size())) {
      Iterator<TextPair> pairs = spool.iterator();
      while (pairs.hasNext()) {
        List<TextPair> batch = new ArrayList<>();
        while (batch.size() < BATCH && pairs.hasNext()) {
          batch.add(pairs.next());
        }
        IntFunction<Split> split =
            i ->
                new Split(
                    source.tokenize(batch.get(i).source()), target.tokenize(batch.get(i).target()));
        for (Split pair : workers.map(batch.size(), split)) {
          add(pair, sourceRows, targetRows);
        }
        task.advance(batch.size());
      }
      sources = sourceRows.rows();
      targets = targetRows.rows();
    }
  }

  private void add(Split pair, RowSpool sourceRows, RowSpool targetRows) throws IOException {
    int shorter = Math.min(pair.source().size(), pair.target().size());
    int longer = Math.max(pair.source().size(), pair.target().size());
    if (shorter == 0 || longer > maxLength || longer > (long) maxRatio * shorter) {
      Fault fault = shorter == 0 ? Fault.EMPTY : longer > maxLength ? Fault.LONG : Fault.RATIO;
      skipped.computeIfAbsent(fault, unused -> new IntArrayList()).add(seen);
    } else {
      sourceRows.add(words.addAll(pair.source()));
      targetRows.add(words.addAll(pair.target()));
      indices.add(seen);
    }
    seen++;
  }

  /** Counts the skipped pairs, and fails if there are no others. */
  void report(String corpus, Progress progress) {
    StringJoiner faults = new StringJoiner(", ");
    skipped.forEach(
        (fault, pairs) -> {
          progress.count("skipped, " + fault.words, pairs.size());
          faults.add(
              pairs.size() + " " + fault.words + " (first: pair " + (pairs.getInt(0) + 1) + ")");
        });
    if (size() == 0) {
      throw new CoppiceException(
          corpus
              + ": no pair is left to train on"
              + (seen == 0
                  ? ", as the corpus is empty"
                  : ": " + faults + "; check the files, or set tokenize.max-length and max-ratio"));
    }
    if (!skipped.isEmpty()) {
      progress.warn("skipped " + (seen - size()) + " of " + seen + " pairs: " + faults);
    }
  }

  int size() {
    return sources.size();
  }

  int[] source(int pair) {
    return sources.get(pair);
  }

  /** A kept pair's index among all that were read. */
  int index(int pair) {
    return indices.getInt(pair);
  }

  /** The tokens of both sides of some pairs. */
  List<List<List<String>>> spell(BitSet pairs) {
    return pairs.stream()
        .mapToObj(i -> List.of(words.words(sources.get(i)), words.words(targets.get(i))))
        .toList();
  }

  /** The other pairs. */
  NumberedCorpus without(BitSet heldOut, int given) {
    int[] kept = IntStream.range(0, size()).filter(i -> !heldOut.get(i)).toArray();
    return NumberedCorpus.byFrequency(
        words,
        sources,
        targets,
        kept,
        new Provenance(given, IntStream.of(kept).map(this::index).toArray()));
  }
}
