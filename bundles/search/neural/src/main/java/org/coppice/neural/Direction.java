package org.coppice.neural;

import java.util.stream.IntStream;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;

/** What a network predicts, and in which order. */
public enum Direction {
  LEFT_TO_RIGHT("neural"),
  RIGHT_TO_LEFT("neural-backward"),
  TARGET_TO_SOURCE("neural-inverse");

  private final String featureName;

  Direction(String featureName) {
    this.featureName = featureName;
  }

  String featureName() {
    return featureName;
  }

  /** The pair as the network sees it, which then predicts the target from left to right. */
  AlignedPair view(AlignedPair pair) {
    int[] target = pair.target();
    Links links = pair.links();
    int last = target.length - 1;
    IntStream each = IntStream.range(0, links.size());
    return switch (this) {
      case LEFT_TO_RIGHT -> pair;
      case RIGHT_TO_LEFT ->
          new AlignedPair(
              pair.source(),
              IntStream.rangeClosed(0, last).map(i -> target[last - i]).toArray(),
              Links.of(
                  each.map(i -> Links.pack(links.source(i), last - links.target(i))).toArray()));
      case TARGET_TO_SOURCE ->
          new AlignedPair(
              target,
              pair.source(),
              Links.of(each.map(i -> Links.pack(links.target(i), links.source(i))).toArray()));
    };
  }
}
