package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import org.coppice.api.learn.ForestOperator;
import org.junit.jupiter.api.Test;

/** What every {@link ForestOperator} must do. A {@link ToySite} checks each node that it builds. */
public abstract class ForestOperatorContract extends ServiceContract<ForestOperator> {
  @Test
  void proposesSomethingNewWhereTheTableHasEveryRule() {
    assertThat(ToySite.all(true))
        .filteredOn(
            site ->
                site.proposals(service()).stream().anyMatch(node -> !node.equals(site.toString())))
        .isNotEmpty();
  }

  @Test
  void copesWithATableThatLacksEveryRule() {
    for (ToySite site : ToySite.all(false)) {
      assertThatCode(() -> site.proposals(service())).as("at %s", site).doesNotThrowAnyException();
    }
  }

  @Test
  void leavesTheTreeAndTheReferenceAlone() {
    for (ToySite site : ToySite.all(true)) {
      String tree = site.toString();
      int[] reference = site.reference().clone();

      site.proposals(service());

      assertThat(site).hasToString(tree);
      assertThat(site.reference()).isEqualTo(reference);
    }
  }

  @Test
  void servesManyThreads() {
    ForestOperator operator = service();
    assertThreadSafe(ToySite.all(true).size(), i -> ToySite.all(true).get(i).proposals(operator));
  }
}
