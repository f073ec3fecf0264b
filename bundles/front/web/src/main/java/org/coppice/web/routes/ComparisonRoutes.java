package org.coppice.web.routes;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.coppice.api.CoppiceException;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.core.front.Comparison;
import org.coppice.core.front.TestSet;
import org.coppice.web.http.ApiRequest;
import org.coppice.web.http.BoundedExecutor;
import org.coppice.web.http.FileLimits;
import org.coppice.web.http.Limits;
import org.coppice.web.http.Refusal;
import org.coppice.web.http.Route;
import org.coppice.web.served.ServedModel;
import org.coppice.web.served.ServerContext;

/** Scores a model's weight sets on the caller's sentences, as the command {@code compare} does. */
public final class ComparisonRoutes {
  private static final int MOST_SETS = 20;

  private final ServerContext server;

  /** Each comparison opens translators of its own, so one at a time bounds the memory. */
  private final Semaphore turn = new Semaphore(1);

  public ComparisonRoutes(ServerContext server) {
    this.server = server;
  }

  public List<Route> routes() {
    return List.of(Route.upload("/api/models/{model}/compare", this::compare));
  }

  private Comparison compare(ApiRequest call) throws IOException {
    ServedModel model = server.model(call);
    List<String> sets = call.parameters().texts("weights");
    Limits.check(sets.size(), MOST_SETS, "weight set");
    List<String> known = model.read(model::weightSets);
    for (String set : sets) {
      if (!known.contains(set)) {
        throw Refusal.invalid("the model has no weights named '" + set + "'");
      }
    }
    TestSet test = testSet(lines(call, "sources"), lines(call, "references"));
    if (!turn.tryAcquire()) {
      throw new Refusal(429, "Another comparison is running; try again when it has finished");
    }
    try {
      List<Comparison.Outcome> outcomes = new ArrayList<>();
      for (String set : sets) {
        outcomes.add(translate(call, model, set, test));
      }
      boolean tokenized = model.read(snapshot -> snapshot.text().tokenized());
      return server
          .executor()
          .run(
              call.deadline(),
              () ->
                  Comparison.of(
                      outcomes, test, tokenized, server.platform().services(), server.seed()));
    } finally {
      turn.release();
    }
  }

  private static TestSet testSet(TestSet.Lines sources, TestSet.Lines references) {
    try {
      return TestSet.of(sources, List.of(references));
    } catch (CoppiceException unequal) {
      throw Refusal.invalid(String.valueOf(unequal.getMessage()));
    }
  }

  /** In the normal form that the commands read files in. */
  private TestSet.Lines lines(ApiRequest call, String parameter) {
    List<String> lines = call.parameters().texts(parameter);
    Limits.check(lines.stream().mapToInt(String::length).sum(), FileLimits.CHARACTERS, "file text");
    lines.forEach(line -> server.limits().check(List.of(line)));
    return new TestSet.Lines(
        parameter,
        lines.stream().map(line -> Normalizer.normalize(line, Normalizer.Form.NFC)).toList());
  }

  private Comparison.Outcome translate(ApiRequest call, ServedModel model, String set, TestSet test)
      throws IOException {
    double training = model.read(snapshot -> Comparison.learningSeconds(snapshot.history(), set));
    try (OpenTranslator translator = model.open(set)) {
      long start = System.nanoTime();
      List<String> lines =
          server
              .executor()
              .runAll(
                  call.deadline(),
                  test.sources().stream()
                      .<BoundedExecutor.Task<String>>map(line -> () -> translator.translate(line))
                      .toList());
      return new Comparison.Outcome(set, lines, training, (System.nanoTime() - start) / 1e9);
    }
  }
}
