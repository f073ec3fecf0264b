package org.coppice.realiser.inflection;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coppice.core.conllu.ConlluWord;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;
import org.coppice.realiser.precedence.Hashes;

/**
 * The commonest edits of a treebank for a lemma, and for ever vaguer descriptions of it, so that an
 * unseen lemma has candidates too. Immutable and thread-safe.
 */
final class EditTable {
  /** How many edits are kept under each of {@link #keys}. */
  private static final int[] KEPT = {6, 4, 3, 3, 3, 4, 12, 3, 6, 4};

  /**
   * The keys before this one name the tag or the whole word, so their first edit is a fair guess.
   */
  private static final int GUESSING_KEYS = 6;

  private final List<Edit> edits;
  private final Long2ObjectMap<int[]> byKey;

  private EditTable(List<Edit> edits, Long2ObjectMap<int[]> byKey) {
    this.edits = edits;
    this.byKey = byKey;
  }

  /** A lemma counts once for each of its forms in the keys that unseen lemmas rely on. */
  static EditTable of(List<ConlluWord> words) {
    Map<Edit, Integer> numbers = new LinkedHashMap<>(Map.of(Edit.NONE, 0));
    List<Map<Long, Map<Integer, Integer>>> counts =
        Stream.<Map<Long, Map<Integer, Integer>>>generate(TreeMap::new).limit(KEPT.length).toList();
    Set<Long> seen = new HashSet<>();
    for (ConlluWord word : words) {
      Lemma lemma = new Lemma(word);
      Edit edit = Edit.between(lemma.lower, word.form().toLowerCase(Locale.ROOT));
      numbers.putIfAbsent(edit, numbers.size());
      long[] keys = keys(lemma);
      boolean isNew = seen.add(Hashes.of(keys[0], numbers.get(edit)));
      for (int k = 0; k < keys.length; k++) {
        if (isNew || k < 2 || k == GUESSING_KEYS) {
          counts
              .get(k)
              .computeIfAbsent(keys[k], key -> new TreeMap<>())
              .merge(numbers.get(edit), 1, Integer::sum);
        }
      }
    }
    Long2ObjectMap<int[]> byKey = new Long2ObjectLinkedOpenHashMap<>();
    for (int k = 0; k < KEPT.length; k++) {
      int kept = KEPT[k];
      counts.get(k).forEach((key, own) -> byKey.put((long) key, commonest(own, kept)));
    }
    return new EditTable(List.copyOf(numbers.keySet()), byKey);
  }

  private static int[] commonest(Map<Integer, Integer> counts, int kept) {
    return counts.entrySet().stream()
        .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
        .limit(kept)
        .mapToInt(Map.Entry::getKey)
        .toArray();
  }

  private static long[] keys(Lemma lemma) {
    return new long[] {
      Hashes.of(lemma.word, lemma.tag),
      Hashes.of(lemma.word, lemma.xpos, 1),
      Hashes.of(lemma.tag, lemma.ending(3)),
      Hashes.of(lemma.tag, lemma.ending(2)),
      Hashes.of(lemma.tag, lemma.ending(1)),
      Hashes.of(lemma.tag, 0),
      Hashes.of(lemma.word, 0),
      Hashes.of(lemma.tag, lemma.beginning(2)),
      Hashes.of(lemma.upos, lemma.ending(2)),
      Hashes.of(lemma.xpos, lemma.ending(1), 1)
    };
  }

  static EditTable read(BinaryInput in) {
    List<Edit> edits = Stream.generate(() -> Edit.read(in)).limit(in.readInt()).toList();
    Long2ObjectMap<int[]> byKey = new Long2ObjectLinkedOpenHashMap<>();
    for (long key : in.readLongs()) {
      byKey.put(key, in.readInts());
    }
    return new EditTable(edits, byKey);
  }

  void write(BinaryOutput out) throws IOException {
    out.writeInt(edits.size());
    for (Edit edit : edits) {
      edit.write(out);
    }
    out.writeLongs(byKey.keySet().toLongArray());
    for (int[] numbers : byKey.values()) {
      out.writeInts(numbers);
    }
  }

  /** The form in lower case that the most exact key suggests. */
  String guess(Lemma lemma) {
    long[] keys = keys(lemma);
    for (int k = 0; k < GUESSING_KEYS; k++) {
      for (int number : byKey.getOrDefault(keys[k], IntArrays.EMPTY_ARRAY)) {
        if (edits.get(number).fits(lemma.lower)) {
          return edits.get(number).apply(lemma.lower);
        }
      }
    }
    return lemma.lower;
  }

  /** Whether the treebank has this lemma with this part of speech. */
  boolean knows(Lemma lemma) {
    return byKey.containsKey(Hashes.of(lemma.word, 0));
  }

  /** The distinct forms that a lemma may have. The lemma itself is always one. */
  List<Candidate> candidates(Lemma lemma) {
    Map<String, Candidate> byForm = new LinkedHashMap<>();
    Int2ObjectMap<Candidate> byEdit = new Int2ObjectOpenHashMap<>();
    long[] keys = keys(lemma);
    for (int k = 0; k < keys.length; k++) {
      int rank = 0;
      for (int number : byKey.getOrDefault(keys[k], IntArrays.EMPTY_ARRAY)) {
        Edit edit = edits.get(number);
        Candidate candidate = byEdit.get(number);
        if (candidate == null && edit.fits(lemma.lower)) {
          long source = Hashes.of(k, rank);
          candidate =
              byForm.computeIfAbsent(
                  edit.apply(lemma.lower), form -> new Candidate(form, edit, source));
          byEdit.put(number, candidate);
        }
        if (candidate != null && rank++ == 0) {
          candidate.firsts |= 1L << k;
        }
      }
    }
    byForm.computeIfAbsent(lemma.lower, form -> new Candidate(form, Edit.NONE, 0));
    return List.copyOf(byForm.values());
  }
}
