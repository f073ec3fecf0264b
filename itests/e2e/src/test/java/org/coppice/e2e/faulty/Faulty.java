package org.coppice.e2e.faulty;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.coppice.api.Settings;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.decode.Decoder;
import org.coppice.api.decode.Search;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.learn.Learner;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.text.Vocabulary;
import picocli.CommandLine.Command;

/** The services of a plug-in that goes wrong in every way. */
public final class Faulty {
  private static final CountDownLatch LOOPING = new CountDownLatch(1);

  private Faulty() {}

  /** A sound template: the first word of a rule's target side. */
  public static final class FirstWord implements FeatureFunction {
    @Override
    public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
      return new Features() {
        @Override
        public boolean isSparse() {
          return true;
        }

        @Override
        public void rule(Rule rule, Accumulator values) {
          values.sparse(rule.target().length == 0 ? 0 : rule.target()[0], 1);
        }
      };
    }
  }

  /** Never returns from its first step, whatever interrupts it. */
  public static final class Looping implements Learner {
    @Override
    public Session start(Settings settings, Trials trials) {
      return (forest, weights) -> {
        LOOPING.countDown();
        new Semaphore(0).acquireUninterruptibly();
      };
    }
  }

  /** A command that returns once {@link Looping} hangs. */
  @Command
  public static final class AwaitLoop implements Subcommand {
    @Override
    public void run(Invocation call) {
      try {
        LOOPING.await();
      } catch (InterruptedException e) {
        throw new CancellationException();
      }
    }
  }

  /** Throws inside the code of the JDK, as a learner, a decoder and a command. */
  @Command
  public static final class Throwing implements Learner, Decoder, Subcommand {
    @Override
    public Session start(Settings settings, Trials trials) {
      return (forest, weights) -> weights.shrink(Integer.parseInt("learner"));
    }

    @Override
    public Search prepare(Model model, Weights weights, Settings settings) {
      throw new IllegalStateException("no search today");
    }

    @Override
    public void run(Invocation call) {
      call.out().println(Integer.parseInt("command"));
    }
  }
}
