package org.coppice.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  enum Heuristic {
    INTERSECT,
    GROW_DIAG
  }

  @interface Config {
    int maxSpan() default 10;

    double rate() default 0.5;

    boolean tight() default true;

    Heuristic heuristic() default Heuristic.INTERSECT;

    String[] operators() default {};
  }

  @Test
  void givenValuesWinOverDefaults() {
    Config config =
        Settings.of(
                Map.of(
                    "max-span", "7", "heuristic", "grow-diag", "operators", "[a, b]", "other", "x"))
            .as(Config.class);

    assertThat(config.maxSpan()).isEqualTo(7);
    assertThat(config.rate()).isEqualTo(0.5);
    assertThat(config.tight()).isTrue();
    assertThat(config.heuristic()).isEqualTo(Heuristic.GROW_DIAG);
    assertThat(config.operators()).containsExactly("a", "b");
  }

  @ParameterizedTest
  @CsvSource({
    "max-span, 1.5, a whole number",
    "rate, NaN, a finite number",
    "tight, maybe, 'true, false'",
    "heuristic, grow, 'intersect, grow-diag'"
  })
  void aValueOfTheWrongTypeIsRefusedWithWhatWouldFit(String key, String value, String expected) {
    assertThatThrownBy(() -> Settings.NONE.with(key, value).as(Config.class))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll(key, value, expected);
  }
}
