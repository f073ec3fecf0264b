package org.coppice.contracts;

import org.coppice.api.learn.Learner;
import org.coppice.learner.adagrad.AdaGradLearner;
import org.coppice.learner.mira.MiraLearner;
import org.coppice.learner.perceptron.PerceptronLearner;
import org.coppice.learner.sgd.SgdLearner;
import org.junit.jupiter.api.Nested;

class BuiltInLearnersTest {
  @Nested
  class AdagradService extends LearnerContract {
    @Override
    protected Learner service() {
      return new AdaGradLearner();
    }
  }

  @Nested
  class MiraService extends LearnerContract {
    @Override
    protected Learner service() {
      return new MiraLearner();
    }
  }

  @Nested
  class PerceptronService extends LearnerContract {
    @Override
    protected Learner service() {
      return new PerceptronLearner();
    }
  }

  @Nested
  class SgdService extends LearnerContract {
    @Override
    protected Learner service() {
      return new SgdLearner();
    }
  }
}
