package org.coppice.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FidelityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {0} of {1} | {1}: {0} | true
          {0} of {1} | {1} | false
          {0} | {0} {0} | false
          a | %s | false
          %s of %d | %d von %s | false
          %1$s of %2$d | %2$d von %1$s | true
          %d percent | %d % | false
          5 percent | 5 % | true
          3 dogs | drei Hunde | false
          3 dogs | 3 Hunde 3 | false
          nineteen | 19 | true
          see www.a.org | siehe www.b.org | false
          <b>x</b> <i>y</i><br> | <br><i>y</i> <b>x</b> | true
          <b>x</b> | </b>x<b> | false
          <b>x</b> | x <b> </b> | false
          <b>x <i>y</i></b> | <b>x <i>y</b></i> | false
          <b>x <i>y</i></b> | <i>x <b>y</b></i> | false
          x</b> <i>y | z</b> <i>w | true
          x</b> y</i> | x</i> y</b> | false
          """)
  void judges(String source, String translation, boolean kept) {
    assertThat(Fidelity.toEverythingIn(source).isKeptBy(translation)).isEqualTo(kept);
  }
}
