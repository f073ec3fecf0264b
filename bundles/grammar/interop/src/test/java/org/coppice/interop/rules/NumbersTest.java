package org.coppice.interop.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  private static String spelt(double value) {
    StringBuilder line = new StringBuilder("x");
    Numbers.append(line, value);
    return line.substring(1);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.5",
    "-12.25, -12.25",
    "0.99999999, 1",
    "0.000012345678, 0.00001234568",
    "999999.99, 1000000"
  })
  void aNumberHasSevenDigitsAtMost(double value, String expected) {
    assertThat(spelt(value)).isEqualTo(expected);
  }

  @Test
  void anyNumberIsReadBackToAFloatsPrecision() {
    new Random(3)
        .doubles(5000, -120, 30)
        .map(Math::exp)
        .forEach(
            value ->
                assertThat(Double.parseDouble(spelt(value)) / value).isCloseTo(1, within(6e-7)));
  }
}
