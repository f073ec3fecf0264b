package org.coppice.osgi.plugins.steady;

import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.learn.Learner;
import org.osgi.service.component.annotations.Component;

/** A learner without private state, so that a new session goes on exactly as the old would have. */
@Component(property = Services.NAME + "=steady")
public final class SteadyLearner implements Learner {
  @Override
  public Session start(Settings settings, Trials trials) {
    return (forest, weights) -> weights.add(forest.gradient(), 0.1);
  }
}
