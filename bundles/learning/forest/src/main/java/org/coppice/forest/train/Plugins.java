package org.coppice.forest.train;

import org.coppice.api.Settings;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.Learner;

/** The services of a job, which may be others from one batch to the next. */
interface Plugins {
  /** A learner, and the words that name it in messages and checkpoints. */
  record Named(Learner service, Settings settings, String origin) {}

  /** The learner for the next batch. It is the same object for as long as the service stays. */
  Named learner();

  /** The generator for the next batch. */
  ForestGenerator.Session generator();

  /** Whether all that was last handed out is still installed. */
  boolean areCurrent();

  /** Reports an event, and keeps it in the model's record. */
  void record(String event);
}
