package org.coppice.core.grammar;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;

/**
 * How often each two words are linked, and the lexical weights that follow (Koehn, Och and Marcu,
 * 2003, section 4.4). An unlinked word counts as linked to {@link Vocabulary#NONE}. Immutable.
 */
public final class LexicalTable implements Serializable {
  private static final FileFormat FORMAT = new FileFormat("lexical-table", 1);
  private static final LexicalTable EMPTY =
      new LexicalTable(
          new Long2IntOpenHashMap(), new Long2IntOpenHashMap(), new int[1], new int[1]);

  /** Stands in for the probability of words that were never linked. */
  private static final double FLOOR = 1e-7;

  private final Long2IntOpenHashMap trained;

  /** The counts of pairs that came later, apart so that adding more copies little. */
  private final Long2IntOpenHashMap added;

  private int[] sourceTotals;
  private int[] targetTotals;

  private LexicalTable(
      Long2IntOpenHashMap trained,
      Long2IntOpenHashMap added,
      int[] sourceTotals,
      int[] targetTotals) {
    this.trained = trained;
    this.added = added;
    this.sourceTotals = sourceTotals;
    this.targetTotals = targetTotals;
  }

  /** Counts the links of a corpus. */
  public static LexicalTable of(AlignedCorpus corpus) {
    LexicalTable table = EMPTY.withOwn(new Long2IntOpenHashMap());
    for (int i = 0; i < corpus.size(); i++) {
      table.count(corpus.pair(i), table.trained);
    }
    return table;
  }

  /** Reads what {@link #write} wrote. */
  public static LexicalTable read(Path file) throws IOException {
    BinaryInput in = FORMAT.load(file);
    long[] keys = in.readLongs();
    int[] counts = in.readInts();
    return new LexicalTable(
        new Long2IntOpenHashMap(keys, counts),
        new Long2IntOpenHashMap(),
        in.readInts(),
        in.readInts());
  }

  /** Writes the table to a file. */
  public void write(Path file) throws IOException {
    long[] keys =
        LongStream.concat(trained.keySet().longStream(), added.keySet().longStream())
            .sorted()
            .distinct()
            .toArray();
    FORMAT.write(
        file,
        out -> {
          out.writeLongs(keys);
          out.writeInts(Arrays.stream(keys).mapToInt(this::joint).toArray());
          out.writeInts(sourceTotals);
          out.writeInts(targetTotals);
        });
  }

  /** A table that also counts these pairs. */
  public LexicalTable plus(List<AlignedPair> pairs) {
    LexicalTable table = withOwn(trained);
    pairs.forEach(pair -> table.count(pair, table.added));
    return table;
  }

  /** The natural log of lex(e|f), for the sides of a rule and its links. */
  public float targetGivenSource(int[] source, int[] target, Links links) {
    return weigh(target, source, links, true);
  }

  /** The natural log of lex(f|e), for the sides of a rule and its links. */
  public float sourceGivenTarget(int[] source, int[] target, Links links) {
    return weigh(source, target, links, false);
  }

  private float weigh(int[] words, int[] given, Links links, boolean ofTarget) {
    double log = 0;
    double product = 1;
    for (int position = 0; position < words.length; position++) {
      if (Rule.isGap(words[position])) {
        continue;
      }
      double sum = 0;
      int partners = 0;
      for (int link = 0; link < links.size(); link++) {
        if ((ofTarget ? links.target(link) : links.source(link)) == position) {
          int partner = given[ofTarget ? links.source(link) : links.target(link)];
          sum += probability(words[position], partner, ofTarget);
          partners++;
        }
      }
      product *=
          partners > 0 ? sum / partners : probability(words[position], Vocabulary.NONE, ofTarget);
      if (product < 1e-200) {
        log += Math.log(product);
        product = 1;
      }
    }
    return (float) (log + Math.log(product));
  }

  private double probability(int word, int given, boolean ofTarget) {
    int joint = joint(ofTarget ? key(given, word) : key(word, given));
    return joint == 0 ? FLOOR : (double) joint / (ofTarget ? sourceTotals : targetTotals)[given];
  }

  private int joint(long key) {
    return trained.get(key) + (added.isEmpty() ? 0 : added.get(key));
  }

  private LexicalTable withOwn(Long2IntOpenHashMap base) {
    return new LexicalTable(base, added.clone(), sourceTotals.clone(), targetTotals.clone());
  }

  private void count(AlignedPair pair, Long2IntOpenHashMap joint) {
    int[] unlinkedSource = pair.source().clone();
    int[] unlinkedTarget = pair.target().clone();
    Links links = pair.links();
    for (int link = 0; link < links.size(); link++) {
      count(pair.source()[links.source(link)], pair.target()[links.target(link)], joint);
      unlinkedSource[links.source(link)] = Vocabulary.NONE;
      unlinkedTarget[links.target(link)] = Vocabulary.NONE;
    }
    for (int word : unlinkedSource) {
      count(word, Vocabulary.NONE, joint);
    }
    for (int word : unlinkedTarget) {
      count(Vocabulary.NONE, word, joint);
    }
  }

  private void count(int source, int target, Long2IntOpenHashMap joint) {
    if (source != Vocabulary.NONE || target != Vocabulary.NONE) {
      joint.addTo(key(source, target), 1);
      sourceTotals = IntArrays.grow(sourceTotals, source + 1);
      targetTotals = IntArrays.grow(targetTotals, target + 1);
      sourceTotals[source]++;
      targetTotals[target]++;
    }
  }

  private static long key(int source, int target) {
    return (long) source << Integer.SIZE | target;
  }
}
