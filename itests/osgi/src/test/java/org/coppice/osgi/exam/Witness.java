package org.coppice.osgi.exam;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.coppice.api.Settings;
import org.coppice.api.decode.Decoder;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.learn.Learner;
import org.osgi.framework.FrameworkUtil;

/**
 * A forest generator that passes on another's forests, and notes which learner learns from each. It
 * holds its job in the middle of the epoch, until the test has made its change.
 */
final class Witness implements ForestGenerator {
  static final int BATCH = 32;
  static final int BATCHES_BEFORE_CHANGE = 2;

  /**
   * One step of learning.
   *
   * @param loss the pair's loss, which stands for the weights at the start of its batch
   * @param learner the symbolic name of the learner's bundle
   */
  record Lesson(String pair, double loss, String learner) {}

  final List<Lesson> lessons = new CopyOnWriteArrayList<>();
  final AtomicInteger preparations = new AtomicInteger();
  final AtomicInteger operators = new AtomicInteger();
  final CompletableFuture<Void> holding = new CompletableFuture<>();
  final CompletableFuture<Void> released = new CompletableFuture<>();
  private final ForestGenerator real;

  Witness(ForestGenerator real) {
    this.real = real;
  }

  @Override
  public Session prepare(List<ForestOperator> chosen, Decoder decoder, Settings settings) {
    preparations.incrementAndGet();
    operators.set(chosen.size());
    Session session = real.prepare(chosen, decoder, settings);
    return example -> {
      if (lessons.size() >= BATCHES_BEFORE_CHANGE * BATCH) {
        holding.complete(null);
        released.join();
      }
      String pair =
          Arrays.toString(example.source()) + Arrays.toString(example.references().get(0));
      return watched(session.generate(example), pair);
    };
  }

  private Forest watched(Forest forest, String pair) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getName().equals("gradient")) {
            learner().ifPresent(name -> lessons.add(new Lesson(pair, forest.loss(), name)));
          }
          return method.invoke(forest, arguments);
        };
    Class<?>[] types = {Forest.class};
    return (Forest) Proxy.newProxyInstance(Forest.class.getClassLoader(), types, handler);
  }

  private static Optional<String> learner() {
    return StackWalker.getInstance(
            Set.of(
                StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES))
        .walk(
            frames ->
                frames
                    .filter(frame -> !frame.getMethodName().equals("prepare"))
                    .<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                    .filter(Learner.Session.class::isAssignableFrom)
                    .findFirst())
        .map(type -> FrameworkUtil.getBundle(type).getSymbolicName());
  }
}
