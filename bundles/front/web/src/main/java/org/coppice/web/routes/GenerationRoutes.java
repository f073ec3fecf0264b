package org.coppice.web.routes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Lease;
import org.coppice.api.Settings;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.GenerationGrammar;
import org.coppice.api.generation.TraceStep;
import org.coppice.api.generation.Violation;
import org.coppice.api.translate.Translation;
import org.coppice.core.generation.GeneratorChain;
import org.coppice.web.http.ApiRequest;
import org.coppice.web.http.Limits;
import org.coppice.web.http.Refusal;
import org.coppice.web.http.Route;
import org.coppice.web.served.ServedGrammars;
import org.coppice.web.served.ServerContext;

/**
 * Traces bag generation: of a bag that the caller writes, or of a sentence that a model transfers.
 */
public record GenerationRoutes(ServerContext server, ServedGrammars grammars) {
  /** Each step holds the whole tree, so a trace grows with the square of its bag. */
  private static final int MOST_SIGNS = 100;

  private static final int MOST_STEPS = 500;

  /** What a generator did, with how many steps were left off the end. */
  record Attempt(
      String generator,
      Generation.Outcome outcome,
      List<List<String>> fragments,
      int rewrites,
      long combinations,
      List<String> violations,
      List<TraceStep> steps,
      int omittedSteps) {
    static Attempt of(String generator, Generation made) {
      int shown = Math.min(MOST_STEPS, made.steps().size());
      return new Attempt(
          generator,
          made.outcome(),
          made.fragments(),
          made.rewrites(),
          made.combinations(),
          made.violations().stream().map(Violation::message).toList(),
          made.steps().subList(0, shown),
          made.steps().size() - shown);
    }
  }

  record Trace(String text, List<String> problems, List<Attempt> attempts) {}

  public List<Route> routes() {
    return List.of(
        Route.get("/api/grammars", call -> grammars.descriptions()),
        Route.query("/api/grammars/{grammar}/generate", this::ofBag),
        Route.query("/api/models/{model}/generate", this::ofSentence));
  }

  private Trace ofBag(ApiRequest call) throws IOException {
    String text = call.parameters().text("bag");
    String generator = call.parameters().text("generator", "tncb");
    server.limits().check(List.of(text));
    return server
        .executor()
        .run(
            call.deadline(),
            () ->
                grammars.use(
                    call.variable("grammar"),
                    grammar -> generate(grammar, bag(grammar, text), generator)));
  }

  private static Bag bag(GenerationGrammar grammar, String text) throws IOException {
    try {
      var bags =
          grammar.bags(
              new ByteArrayInputStream(text.strip().getBytes(StandardCharsets.UTF_8)),
              "the bag",
              null);
      Optional<Bag> bag = bags.hasNext() ? bags.next().instantiate() : Optional.empty();
      if (bag.isEmpty() || bags.hasNext()) {
        throw Refusal.invalid("give exactly one bag");
      }
      Limits.check(bag.get().entries().size(), MOST_SIGNS, "bag");
      return bag.get();
    } catch (CoppiceException e) {
      throw new Refusal(400, String.valueOf(e.getMessage()));
    }
  }

  private Trace generate(GenerationGrammar grammar, Bag bag, String name) {
    try (Lease<BagGenerator> generator =
        server.platform().services().lease(BagGenerator.class, name)) {
      Settings settings =
          server.platform().catalogue().effective(BagGenerator.class, name, Settings.NONE);
      GeneratorChain.Attempts made =
          new GeneratorChain(List.of(new GeneratorChain.Link(name, generator.get(), settings)))
              .generate(bag, true);
      return new Trace(
          made.text(grammar, false),
          Stream.concat(bag.warnings().stream(), made.problems(grammar).stream()).toList(),
          List.of(Attempt.of(name, made.best())));
    }
  }

  private Trace ofSentence(ApiRequest call) throws IOException {
    Translation best = ModelRoutes.explained(server, call, 1).get(0);
    List<Attempt> attempts = new ArrayList<>();
    best.explanations()
        .forEach(
            piece ->
                piece.generations().forEach((name, made) -> attempts.add(Attempt.of(name, made))));
    return new Trace(best.text(), best.problems(), attempts);
  }
}
