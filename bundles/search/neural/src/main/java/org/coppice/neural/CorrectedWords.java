package org.coppice.neural;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.ints.IntSets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;
import org.jspecify.annotations.Nullable;

/**
 * Finds the words that a network must not charge for in a sentence's translation, because a
 * correction has them and the network doubts them there. A link that training did not have counts
 * wherever its source word is. Any other counts between the same neighbours, lest corrections end
 * up silencing the network on common words. Thread-safe.
 */
final class CorrectedWords {
  /** A word that is less likely than this is doubted. */
  private static final double DOUBTED = 0.2;

  /** A link of a correction. */
  private record Use(int correction, int source, int target, boolean isNew) {}

  private final NeuralModel model;
  private final List<AlignedPair> corrections;
  private final Int2ObjectMap<List<Use>> bySourceWord = new Int2ObjectOpenHashMap<>();

  /** Of each correction's words, once a sentence has needed them. */
  private final AtomicReferenceArray<double @Nullable []> probabilities;

  CorrectedWords(NeuralModel model, List<AlignedPair> given) {
    this.model = model;
    this.corrections = given.stream().map(model.direction()::view).toList();
    this.probabilities = new AtomicReferenceArray<>(given.size());
    for (int i = 0; i < corrections.size(); i++) {
      AlignedPair pair = corrections.get(i);
      Links links = pair.links();
      for (int link = 0; link < links.size(); link++) {
        int source = pair.source()[links.source(link)];
        boolean isKnown =
            model
                .shortlist()
                .links(
                    model.subwords().ofSourceWord(source),
                    model.subwords().ofTargetWord(pair.target()[links.target(link)]));
        bySourceWord
            .computeIfAbsent(source, unused -> new ArrayList<>())
            .add(new Use(i, links.source(link), links.target(link), !isKnown));
      }
    }
  }

  /** The words for a sentence that the network reads. */
  IntSet of(int[] sentence) {
    IntSet words = new IntOpenHashSet();
    for (int at = 0; at < sentence.length; at++) {
      for (Use use : bySourceWord.getOrDefault(sentence[at], List.of())) {
        AlignedPair pair = corrections.get(use.correction);
        if ((use.isNew || hasNeighbours(sentence, at, pair.source(), use.source))
            && probabilities(use.correction)[use.target] < DOUBTED) {
          words.add(pair.target()[use.target]);
        }
      }
    }
    return words;
  }

  /** Where the correction ends, any neighbour will do. */
  private static boolean hasNeighbours(int[] sentence, int at, int[] corrected, int there) {
    return (there == 0 || (at > 0 && sentence[at - 1] == corrected[there - 1]))
        && (there == corrected.length - 1
            || (at < sentence.length - 1 && sentence[at + 1] == corrected[there + 1]));
  }

  private double[] probabilities(int correction) {
    double[] known = probabilities.get(correction);
    if (known == null) {
      AlignedPair pair = corrections.get(correction);
      known =
          new SentenceScorer(model, 0, pair.source(), IntSets.emptySet())
              .probabilities(pair.target());
      probabilities.set(correction, known);
    }
    return known;
  }
}
