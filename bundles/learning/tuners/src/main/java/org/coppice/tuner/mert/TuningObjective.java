package org.coppice.tuner.mert;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.UsageException;
import org.coppice.api.model.FeatureSpace;

/**
 * What tuning aims at, and with which weights.
 *
 * @param brevity the power that BLEU's brevity penalty is raised to
 * @param only the starts of the names of the features to tune; empty for all
 */
record TuningObjective(double brevity, String... only) {
  int[] tunable(FeatureSpace features) {
    List<String> names = features.denseNames();
    for (String start : only) {
      if (names.stream().noneMatch(name -> name.startsWith(start))) {
        throw new UsageException(
            "the setting only names '"
                + start
                + "', but the features are "
                + String.join(", ", names));
      }
    }
    return IntStream.range(0, names.size())
        .filter(features::isTunable)
        .filter(i -> only.length == 0 || Arrays.stream(only).anyMatch(names.get(i)::startsWith))
        .toArray();
  }
}
