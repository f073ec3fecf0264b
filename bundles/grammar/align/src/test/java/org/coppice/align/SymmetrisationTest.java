package org.coppice.align;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymmetrisationTest {
  @ParameterizedTest
  @CsvSource({
    "INTERSECT, 0-0 1-1",
    "GROW_DIAG, 0-0 1-1 1-2 2-3",
    "GROW_DIAG_FINAL_AND, 0-0 1-1 1-2 2-3 5-6",
    "GROW_DIAG_FINAL, 0-0 0-5 1-1 1-2 2-3 4-0 5-6",
    "UNION, 0-0 0-5 1-1 1-2 2-3 4-0 5-6",
    "FORWARD, 0-0 0-5 1-1 1-2 5-6",
    "REVERSE, 0-0 1-1 2-3 4-0"
  })
  void joinsAWorkedExample(Symmetrisation heuristic, String links) {
    int[] sourceOf = {0, 1, 1, -1, -1, 0, 5};
    int[] targetOf = {0, 1, 3, -1, 0, -1};

    assertThat(heuristic.join(sourceOf, targetOf)).hasToString(links);
  }
}
