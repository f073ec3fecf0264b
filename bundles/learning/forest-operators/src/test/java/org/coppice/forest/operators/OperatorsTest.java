package org.coppice.forest.operators;

import static org.assertj.core.api.Assertions.assertThat;

import org.coppice.api.learn.ForestOperator;
import org.coppice.contracts.ForestOperatorContract;
import org.coppice.contracts.ToySite;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class OperatorsTest {
  @Nested
  class LexicalizeOperator extends ForestOperatorContract {
    @Override
    protected ForestOperator service() {
      return new Lexicalize();
    }

    @Test
    void removesOnlyAChildOfWordsAsInFigureTwo() {
      assertThat(ToySite.at("[[the gunman] was [[shot dead] by the police]]").proposals(service()))
          .containsExactly("[the gunman was [[shot dead] by the police]]");
    }
  }

  @Nested
  class GeneralizeOperator extends ForestOperatorContract {
    @Override
    protected ForestOperator service() {
      return new Generalize();
    }

    @Test
    void takesEachWordWithTheRunToItsLeft() {
      assertThat(ToySite.at("[the gunman was [[shot dead] by the police]]").proposals(service()))
          .containsExactly(
              "[[the gunman] was [[shot dead] by the police]]",
              "[[the gunman was] [[shot dead] by the police]]");
    }
  }

  @Nested
  class RotateOperator extends ForestOperatorContract {
    @Override
    protected ForestOperator service() {
      return new Rotate();
    }

    @Test
    void bracketsTheSameSubtreesTheOtherWay() {
      assertThat(ToySite.at("[the gunman [was [[shot dead] by the police]]]").proposals(service()))
          .containsExactly("[[the gunman was] [[shot dead] by the police]]");
    }

    @Test
    void makesNoBracketThatALinkLeaves() {
      assertThat(ToySite.at("[[the gunman] was [[shot dead] by the police]]").proposals(service()))
          .containsExactly();
    }
  }

  @Nested
  class SplitOperator extends ForestOperatorContract {
    @Override
    protected ForestOperator service() {
      return new Split();
    }

    @Test
    void gluesARivalOfTheWordsToTheChild() {
      assertThat(ToySite.at("[[shot dead] by the police]").proposals(service()))
          .containsExactly("([WRONG] [shot dead])");
    }
  }

  @Nested
  class MergeOperator extends ForestOperatorContract {
    @Override
    protected ForestOperator service() {
      return new Merge();
    }

    @Test
    void coversANodeAndItsChildWithOneRule() {
      assertThat(ToySite.at("[[shot dead] by the police]").proposals(service()))
          .containsExactly("[WRONG]");
    }
  }
}
