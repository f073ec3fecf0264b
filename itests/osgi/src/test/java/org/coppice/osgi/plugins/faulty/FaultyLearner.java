package org.coppice.osgi.plugins.faulty;

import java.util.concurrent.atomic.AtomicInteger;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.learn.Learner;
import org.osgi.service.component.annotations.Component;

/** Outranks the steady learner, wrecks the weights, and throws in the middle of its first batch. */
@Component(property = {Services.NAME + "=steady", "service.ranking:Integer=10"})
public final class FaultyLearner implements Learner {
  @Override
  public Session start(Settings settings, Trials trials) {
    AtomicInteger steps = new AtomicInteger();
    return (forest, weights) -> {
      weights.shrink(0.5);
      weights.add(forest.gradient(), -50);
      if (steps.incrementAndGet() == 3) {
        throw new IllegalStateException("a fault in the plug-in");
      }
    };
  }
}
