package org.coppice.core.layer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlotTest {
  @ParameterizedTest
  @ValueSource(strings = {"%d", "%1$lu", "{count}", "{{count}}", "%{count}", "{0,number,#}"})
  void numbersShareASpelling(String value) {
    assertThat(Slot.of(value).spelling()).isEqualTo("%d");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s", "{name}", "{{country}}", "{0}", "/etc/passwd"})
  void soDoesAllElse(String value) {
    assertThat(Slot.of(value).spelling()).isEqualTo("%s");
  }
}
