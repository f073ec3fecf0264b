package org.coppice.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.Links;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkNotationTest {
  private static Links parse(String line) {
    return LinkNotation.parse(line, 2, 4, cause -> CoppiceException.at("links", 7, cause));
  }

  @Test
  void readsLinksAndTheirAbsence() {
    assertThat(parse("1-3  0-0")).isEqualTo(Links.of(Links.pack(0, 0), Links.pack(1, 3)));
    assertThat(parse("")).isEqualTo(Links.of());
  }

  @Test
  void saysWhenLinksOutOfRangeFitReversed() {
    assertThatThrownBy(() -> parse("0-0 3-1"))
        .hasMessageContainingAll("links:7", "3-1", "reversed");
    assertThatThrownBy(() -> parse("0-99999999999"))
        .hasMessageContaining("out of range")
        .hasMessageNotContaining("reversed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "1-", "-1", "a-b", "1-2-3", "1:2"})
  void refusesWhatIsNoLink(String token) {
    assertThatThrownBy(() -> parse(token)).hasMessageContaining("'" + token + "' is not a link");
  }
}
