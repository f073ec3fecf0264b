package org.coppice.uima;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
  @ParameterizedTest
  @CsvSource({"en-US,EN_us,3", "en-US,en,2", "en,und,1", "x-unspecified,de,1", "en,de,0"})
  void prefersTheSameTagThenTheSameLanguageThenAnUnnamedOne(
      String wanted, String offered, int fit) {
    assertThat(Languages.fit(wanted, offered)).isEqualTo(fit);
  }
}
