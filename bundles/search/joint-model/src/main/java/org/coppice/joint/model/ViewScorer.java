package org.coppice.joint.model;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import org.coppice.api.corpus.AlignedPair;

/** Scores the translations of one sentence in one view. They share most of their predictions. */
final class ViewScorer {
  private final View view;
  private final ForwardPass pass;
  private final Long2DoubleOpenHashMap known = new Long2DoubleOpenHashMap();
  private int[] given = {};
  private long givenHash;
  double moves;
  double words;

  ViewScorer(View view, Network network) {
    this.view = view;
    this.pass = new ForwardPass(network);
    known.defaultReturnValue(Double.NaN);
  }

  /** Sets {@link #moves} and {@link #words} to their log probabilities. */
  void score(AlignedPair translation) {
    Contexts pair = view.contexts(translation, pass.network.lexicon());
    if (!Arrays.equals(pair.given, given)) {
      given = pair.given;
      givenHash = hash(0, given);
      pass.read(given);
    }
    moves = 0;
    words = 0;
    for (int position = 0; position < pair.size(); position++) {
      int[] before = pair.moveSlots(position);
      int move = pair.move(position);
      moves +=
          known.computeIfAbsent(
              hash(givenHash + ~move, before), (long key) -> pass.move(before, move));
      int[] slots = pair.wordSlots(position);
      int word = pair.word(position);
      words +=
          known.computeIfAbsent(
              hash(givenHash + word, slots), (long key) -> pass.word(slots, word));
    }
  }

  private static long hash(long seed, int[] numbers) {
    long hash = HashCommon.murmurHash3(seed);
    for (int number : numbers) {
      hash = HashCommon.mix(hash + number + 1);
    }
    return hash;
  }
}
