package org.coppice.translator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BracketsTest {
  @ParameterizedTest
  @CsvSource({
    "a (b [c]), (b) a, true",
    "a (b), a () b, false",
    "a (b), a (b, false",
    "a (b), a )b(, false",
    "([a]), ([a)], false",
    "1) call f(), 1) f() rufen, true"
  })
  void judges(String source, String translation, boolean suitable) {
    assertThat(Brackets.in(source).suit(translation)).isEqualTo(suitable);
  }
}
