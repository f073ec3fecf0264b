package com.example.learner;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.learn.FeatureVector;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.Learner;
import org.coppice.api.learn.Parameters;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Gradient steps, each cut back to the usual length so that no one pair pulls the weights far. */
@Component(property = Services.NAME + "=clipped")
@Designate(ocd = ClippedLearner.Config.class)
public final class ClippedLearner implements Learner {
  /** The settings, which {@code coppice plugins} lists and {@code --set learn.rate=0.1} changes. */
  @ObjectClassDefinition(name = "Clipped gradient steps")
  public @interface Config {
    /** The rate. */
    @AttributeDefinition(description = "The rate of each step", min = "0")
    double rate() default 0.05;
  }

  @Override
  public Session start(Settings settings, Trials trials) {
    return new Steps(settings.as(Config.class).rate());
  }

  /** The platform keeps the weights and their average. A session keeps only what is its own. */
  private static final class Steps implements Session {
    private final double rate;
    private double usualLength = 1;

    Steps(double rate) {
      this.rate = rate;
    }

    @Override
    public void learn(Forest forest, Parameters weights) {
      FeatureVector gradient = forest.gradient();
      double length = Math.sqrt(gradient.squaredNorm());
      if (length > 0) {
        usualLength += 0.01 * (length - usualLength);
        weights.add(gradient, rate * Math.min(1, usualLength / length));
      }
    }

    @Override
    public void save(DataOutput out) throws IOException {
      out.writeDouble(usualLength);
    }

    @Override
    public void restore(DataInput in) throws IOException {
      usualLength = in.readDouble();
    }
  }
}
