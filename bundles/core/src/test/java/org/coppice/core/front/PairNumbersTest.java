package org.coppice.core.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.coppice.api.pipeline.Provenance;
import org.junit.jupiter.api.Test;

class PairNumbersTest {
  /** Of four pairs the second was held out, and one correction was replayed. */
  private final PairNumbers numbers = new PairNumbers(new Provenance(4, new int[] {0, 2, 3, 4}));

  @Test
  void aPairKeepsItsNumberWhenAnEarlierOneIsLeftOut() {
    assertThat(numbers.index(3)).isEqualTo(1);
    assertThat(numbers.number(1)).hasValue(3);
    assertThatThrownBy(() -> numbers.index(2)).hasMessageContaining("held out");
  }

  @Test
  void aCorrectionHasNoNumber() {
    assertThat(numbers.number(3)).isEmpty();
    assertThat(numbers.number(4)).isEmpty();
    assertThatThrownBy(() -> numbers.index(5)).hasMessageContaining("from 1 to 4");
  }
}
