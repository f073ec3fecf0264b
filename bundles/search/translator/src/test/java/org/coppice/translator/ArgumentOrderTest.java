package org.coppice.translator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.coppice.api.CoppiceException;
import org.coppice.api.translate.Explanation;
import org.coppice.core.text.LinkNotation;
import org.coppice.core.text.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentOrderTest {
  @Test
  void seesRiskOnlyInPlaceholdersThatLookAlike() {
    assertThat(ArgumentOrder.isAtRisk("%s of %d and %s")).isTrue();
    assertThat(ArgumentOrder.isAtRisk("%s of %d, {0} {0}")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0-3 1-0 2-1 3-2, true", "0-3 1-2 2-1 3-0, false"})
  void followsTheLinks(String links, boolean kept) {
    Explanation translation =
        new Explanation(
            Tokens.split("copy %s to %s"),
            Tokens.split("%s nach %s kopieren"),
            LinkNotation.parse(links, 4, 4, CoppiceException::new),
            null,
            Map.of());
    assertThat(ArgumentOrder.isKept(translation)).isEqualTo(kept);
  }
}
