package org.coppice.unknown.words;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/**
 * The changes of ending that tend to leave a word's translation as it is, such as German -en to -e.
 * They are counted over all pairs of known words with one stem, so no language needs a list.
 */
final class Endings {
  /** One ending in place of another. */
  record Change(String to, float logReliability) {}

  private static final int MAX_ENDING = 3;
  private static final int MIN_STEM = 4;
  private static final double MIN_RELIABILITY = 0.2;

  /** Every change starts with this many failures, so that one lucky pair proves nothing. */
  private static final int DOUBT = 10;

  /** Translations that share this many first letters, such as dog and dogs, are akin. */
  private static final int AKIN = 3;

  private final Map<String, List<Change>> changes;

  private Endings(Map<String, List<Change>> changes) {
    this.changes = changes;
  }

  /** Learns from the best translation of each known word, all in lower case. */
  static Endings learn(SortedMap<String, String> translations) {
    Map<String, List<String>> byStem = new HashMap<>();
    for (String word : translations.keySet()) {
      stems(word).forEach(stem -> byStem.computeIfAbsent(stem, s -> new ArrayList<>()).add(word));
    }
    Map<List<String>, Evidence> evidence = new HashMap<>();
    byStem.forEach((stem, words) -> compare(stem.length(), words, translations, evidence));
    Map<String, List<Change>> changes = new TreeMap<>();
    evidence.forEach(
        (change, seen) -> {
          double reliability = seen.kept / (seen.pairs + DOUBT);
          if (reliability >= MIN_RELIABILITY) {
            changes
                .computeIfAbsent(change.get(0), from -> new ArrayList<>())
                .add(new Change(change.get(1), (float) Math.log(reliability)));
          }
        });
    changes.values().forEach(list -> list.sort(Comparator.comparing(Change::to)));
    return new Endings(changes);
  }

  private static final class Evidence {
    int pairs;
    double kept;
  }

  private static void compare(
      int stem,
      List<String> words,
      Map<String, String> translations,
      Map<List<String>, Evidence> evidence) {
    for (String from : words) {
      for (String to : words) {
        // Words that also share the next letter are compared under that longer stem.
        if (!from.equals(to) && !from.regionMatches(stem, to, stem, 1)) {
          Evidence seen =
              evidence.computeIfAbsent(
                  List.of(from.substring(stem), to.substring(stem)), change -> new Evidence());
          seen.pairs++;
          seen.kept +=
              likeness(translations.getOrDefault(from, ""), translations.getOrDefault(to, ""));
        }
      }
    }
  }

  private static double likeness(String one, String other) {
    return one.equals(other) ? 1 : one.regionMatches(0, other, 0, AKIN) ? 0.5 : 0;
  }

  /** The word without each ending that it may have, the empty one included. */
  static List<String> stems(String word) {
    return IntStream.rangeClosed(Math.max(0, word.length() - MAX_ENDING), word.length())
        .mapToObj(end -> word.substring(0, end))
        .filter(stem -> Letters.weight(stem) >= MIN_STEM)
        .toList();
  }

  List<Change> from(String ending) {
    return changes.getOrDefault(ending, List.of());
  }

  int size() {
    return changes.values().stream().mapToInt(List::size).sum();
  }

  static Endings read(BinaryInput in) {
    Map<String, List<Change>> changes = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      changes
          .computeIfAbsent(in.readString(), from -> new ArrayList<>())
          .add(new Change(in.readString(), in.readFloat()));
    }
    return new Endings(changes);
  }

  void write(BinaryOutput out) throws IOException {
    out.writeInt(size());
    for (Map.Entry<String, List<Change>> entry : changes.entrySet()) {
      for (Change change : entry.getValue()) {
        out.writeString(entry.getKey());
        out.writeString(change.to());
        out.writeFloat(change.logReliability());
      }
    }
  }
}
