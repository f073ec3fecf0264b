package org.coppice.signs.bag;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.coppice.api.generation.Sign;
import org.coppice.signs.feature.FeatureStructure;
import org.jspecify.annotations.Nullable;

/** A sign and the derivation that gives its words. */
final class Phrase implements Sign {
  private static final int[] NO_INDICES = {};

  final FeatureStructure features;
  final int type;
  private final PhraseCombiner owner;
  private final List<List<String>> words;
  private final List<Phrase> daughters;
  private final String origin;
  private int @Nullable [] indices;

  /** {@code words} holds what is written before, between and after the daughters. */
  Phrase(
      PhraseCombiner owner,
      FeatureStructure features,
      List<List<String>> words,
      List<Phrase> daughters,
      String origin) {
    this.owner = owner;
    this.features = features;
    this.type = features.category(FeatureStructure.ROOT);
    this.words = words;
    this.daughters = daughters;
    this.origin = origin;
  }

  @Override
  public List<String> words() {
    List<String> all = new ArrayList<>();
    Deque<Object> todo = new ArrayDeque<>(List.of(this));
    while (!todo.isEmpty()) {
      Object next = todo.pop();
      if (next instanceof Phrase phrase) {
        phrase.pushParts(todo);
      } else {
        all.add((String) next);
      }
    }
    return all;
  }

  private void pushParts(Deque<Object> todo) {
    for (int gap = daughters.size(); gap >= 0; gap--) {
      for (int i = words.get(gap).size() - 1; i >= 0; i--) {
        todo.push(words.get(gap).get(i));
      }
      if (gap > 0) {
        todo.push(daughters.get(gap - 1));
      }
    }
  }

  @Override
  public String category() {
    return owner.describe(features);
  }

  @Override
  public String rule() {
    return origin;
  }

  @Override
  public int[] indices() {
    if (indices == null) {
      indices = owner.needsSharedIndex(type) ? features.indices() : NO_INDICES;
    }
    return indices;
  }

  @Override
  public Object state() {
    return features;
  }
}
