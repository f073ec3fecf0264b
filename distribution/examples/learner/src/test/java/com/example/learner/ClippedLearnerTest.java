package com.example.learner;

import org.coppice.api.learn.Learner;
import org.coppice.contracts.LearnerContract;

/** Inherits the tests that every learner must pass. */
class ClippedLearnerTest extends LearnerContract {
  @Override
  protected Learner service() {
    return new ClippedLearner();
  }
}
