package org.coppice.joint.model;

import java.util.Arrays;
import org.coppice.api.corpus.Links;
import org.coppice.api.text.Vocabulary;

/**
 * The inputs for each predicted word of a pair, and for its end.
 *
 * <p>Devlin et al. (2014, section 2.1) centre the window on the word that the predicted one is
 * linked to. That tells the network where to look, so it cannot judge the order. Each word is
 * therefore predicted in two steps: first the jump to its place, from the last word's window, and
 * then the word itself.
 */
final class Contexts {
  static final int HISTORY = 4;
  static final int RADIUS = 4;
  static final int SLOTS = HISTORY + 2 * RADIUS + 1;

  /** Longer jumps count as this long. */
  static final int MAX_JUMP = 7;

  /** The jumps, and then "unlinked" and "the end". */
  static final int MOVES = 2 * MAX_JUMP + 3;

  private static final int UNLINKED = -1;

  final int[] given;
  private final int[] predicted;

  /** For each predicted word, its middle link. */
  private final int[] places;

  Contexts(int[] given, int[] predicted, Links links) {
    this.given = given;
    this.predicted = predicted;
    this.places = new int[predicted.length + 1];
    int[] counts = new int[predicted.length];
    for (int link = 0; link < links.size(); link++) {
      counts[links.target(link)]++;
    }
    Arrays.fill(places, UNLINKED);
    int[] seen = new int[predicted.length];
    for (int link = 0; link < links.size(); link++) {
      int word = links.target(link);
      if (seen[word]++ == counts[word] / 2) {
        places[word] = links.source(link);
      }
    }
    places[predicted.length] = given.length;
  }

  /** The number of predictions. */
  int size() {
    return places.length;
  }

  int word(int position) {
    return at(predicted, position);
  }

  /** The slots for a word. An unlinked word looks where the next linked one does. */
  int[] wordSlots(int position) {
    int next = position;
    while (places[next] == UNLINKED) {
      next++;
    }
    return slots(position, places[next]);
  }

  int move(int position) {
    if (position == predicted.length) {
      return MOVES - 1;
    }
    int jump = places[position] - lastPlace(position);
    return places[position] == UNLINKED
        ? MOVES - 2
        : MAX_JUMP + Math.max(-MAX_JUMP, Math.min(MAX_JUMP, jump));
  }

  int[] moveSlots(int position) {
    return slots(position, lastPlace(position));
  }

  private int lastPlace(int position) {
    int last = position - 1;
    while (last >= 0 && places[last] == UNLINKED) {
      last--;
    }
    return last < 0 ? -1 : places[last];
  }

  private int[] slots(int position, int centre) {
    int[] slots = new int[SLOTS];
    for (int i = 0; i < HISTORY; i++) {
      slots[i] = at(predicted, position - 1 - i);
    }
    for (int i = 0; i <= 2 * RADIUS; i++) {
      slots[HISTORY + i] = at(given, centre - RADIUS + i);
    }
    return slots;
  }

  private static int at(int[] words, int position) {
    return position < 0
        ? Vocabulary.START
        : position < words.length ? words[position] : Vocabulary.END;
  }
}
