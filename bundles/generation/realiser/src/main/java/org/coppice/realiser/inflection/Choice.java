package org.coppice.realiser.inflection;

import java.util.ArrayList;
import java.util.List;
import org.coppice.realiser.precedence.Hashes;

/** The features of a choice among candidates: each pairs a view of a candidate with a context. */
final class Choice {
  /** By view, and then by candidate. */
  private final List<long[]> views = new ArrayList<>();

  private final List<long[]> contexts = new ArrayList<>();

  /** Pairs one hash of each candidate with each of these facts. */
  void add(long[] view, long... facts) {
    views.add(view);
    contexts.add(facts);
  }

  int size() {
    return views.get(0).length;
  }

  /** The hashes of one candidate's features. */
  long[] features(int candidate) {
    int count = 0;
    for (long[] facts : contexts) {
      count += facts.length;
    }
    long[] features = new long[count];
    int at = 0;
    for (int v = 0; v < views.size(); v++) {
      long own = Hashes.of(views.get(v)[candidate], v);
      for (long fact : contexts.get(v)) {
        features[at++] = Hashes.of(own, fact);
      }
    }
    return features;
  }
}
