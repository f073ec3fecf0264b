package org.coppice.core.front;

import java.util.Arrays;
import java.util.OptionalInt;
import org.coppice.api.CoppiceException;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Provenance;

/**
 * Users number pairs from 1 in the corpus as they gave it. A model indexes from 0 those that it
 * kept, and after them its corrections.
 */
public record PairNumbers(Provenance provenance) {
  /** The index of the pair with this number, which must be one that the model was trained on. */
  public int index(int number) {
    if (number < 1 || number > provenance.given()) {
      throw new UsageException(
          "the pairs are numbered from 1 to %d, so there is no pair %d"
              .formatted(provenance.given(), number));
    }
    int index = Arrays.binarySearch(provenance.indices(), number - 1);
    if (index < 0) {
      throw new CoppiceException(
          "pair %d was skipped or held out for tuning, so it has no forest; choose another"
              .formatted(number));
    }
    return index;
  }

  /** The number of the pair at this index. A correction has none. */
  public OptionalInt number(int index) {
    int[] indices = provenance.indices();
    return index < indices.length && indices[index] < provenance.given()
        ? OptionalInt.of(indices[index] + 1)
        : OptionalInt.empty();
  }
}
