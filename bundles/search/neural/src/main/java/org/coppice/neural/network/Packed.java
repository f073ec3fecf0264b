package org.coppice.neural.network;

import java.util.List;

/**
 * Sentences end to end, without padding.
 *
 * @param positions where each subword stands in its sentence
 * @param starts where each sentence starts, and last where they end
 */
record Packed(int[] subwords, int[] positions, int[] starts) {
  static Packed of(List<int[]> sentences) {
    int[] starts = new int[sentences.size() + 1];
    for (int i = 0; i < sentences.size(); i++) {
      starts[i + 1] = starts[i] + sentences.get(i).length;
    }
    int[] subwords = new int[starts[sentences.size()]];
    int[] positions = new int[subwords.length];
    int at = 0;
    for (int[] sentence : sentences) {
      for (int position = 0; position < sentence.length; position++) {
        subwords[at] = sentence[position];
        positions[at++] = position;
      }
    }
    return new Packed(subwords, positions, starts);
  }

  int sentences() {
    return starts.length - 1;
  }

  int length(int sentence) {
    return starts[sentence + 1] - starts[sentence];
  }
}
