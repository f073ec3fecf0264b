package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.Sign;

/** Orders a bag of two words by trying both ways. */
final class TwoWordBags {
  private TwoWordBags() {}

  static List<List<String>> sentences(Bag bag) {
    assertThat(bag.entries()).hasSize(2);
    List<Sign> mothers = new ArrayList<>();
    for (Sign first : bag.entries().get(0).signs()) {
      for (Sign second : bag.entries().get(1).signs()) {
        mothers.addAll(bag.grammar().combine(first, second));
        mothers.addAll(bag.grammar().combine(second, first));
      }
    }
    return mothers.stream().filter(bag.grammar()::isSentence).map(Sign::words).distinct().toList();
  }
}
