package org.coppice.osgi.exam;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.coppice.api.translate.Translator;

/** Threads that translate one line over and over. The first failure fails the test. */
final class Clients implements AutoCloseable {
  final Map<String, Integer> answers = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Future<?>> loops = new ArrayList<>();
  private volatile String last = "";
  private volatile boolean closing;

  Clients(Translator translator, String line) {
    Callable<Void> loop =
        () -> {
          while (!closing) {
            String answer = translator.translate(line);
            answers.merge(answer, 1, Integer::sum);
            last = answer;
          }
          return null;
        };
    loops.add(threads.submit(loop));
    loops.add(threads.submit(loop));
  }

  int answered() {
    return answers.values().stream().mapToInt(Integer::intValue).sum();
  }

  boolean lastAnswerIs(String expected) throws InterruptedException, ExecutionException {
    for (Future<?> loop : loops) {
      if (loop.isDone()) {
        loop.get();
      }
    }
    return last.equals(expected);
  }

  @Override
  public void close() throws InterruptedException, ExecutionException {
    closing = true;
    threads.shutdown();
    for (Future<?> loop : loops) {
      loop.get();
    }
  }
}
