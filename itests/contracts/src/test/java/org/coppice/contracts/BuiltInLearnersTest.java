package org.coppice.contracts;

import org.coppice.api.learn.Learner;
import org.coppice.learner.sgd.SgdLearner;
import org.junit.jupiter.api.Nested;

class BuiltInLearnersTest {
  @Nested
  class SgdService extends LearnerContract {
    @Override
    protected Learner service() {
      return new SgdLearner();
    }
  }
}
