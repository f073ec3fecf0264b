package org.coppice.align;

/** Where each word occurs in a text, in the text's order. */
final class Occurrences {
  /** Receives occurrences. */
  interface Visitor {
    void visit(int sentence, int position);
  }

  private final int[] starts;
  private final int[] sentences;
  private final short[] positions;

  Occurrences(int[][] text, int types) {
    starts = new int[types + 1];
    for (int[] sentence : text) {
      for (int word : sentence) {
        starts[word + 1]++;
      }
    }
    for (int word = 0; word < types; word++) {
      starts[word + 1] += starts[word];
    }
    sentences = new int[starts[types]];
    positions = new short[starts[types]];
    int[] next = starts.clone();
    for (int sentence = 0; sentence < text.length; sentence++) {
      for (int position = 0; position < text[sentence].length; position++) {
        int at = next[text[sentence][position]]++;
        sentences[at] = sentence;
        positions[at] = (short) position;
      }
    }
  }

  void forEach(int word, Visitor visitor) {
    for (int at = starts[word]; at < starts[word + 1]; at++) {
      visitor.visit(sentences[at], positions[at]);
    }
  }
}
