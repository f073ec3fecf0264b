package org.coppice.commands.signs;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.GenerationGrammar;
import org.coppice.api.generation.Violation;
import org.coppice.core.generation.GeneratorChain;
import org.coppice.core.generation.TraceText;
import org.jspecify.annotations.Nullable;

/** Generates bags on any thread, and prints their results on one. */
public final class BagPrinter {
  /** What is printed for a bag. */
  public enum Style {
    /** One line. */
    SENTENCE,
    /** That line, and then the steps, indented. */
    TEXT_TRACE,
    /** One JSON object on one line. */
    JSON_TRACE
  }

  /** What came of one bag. There is no attempt at one that is empty or malformed. */
  public record Result(
      long line, String text, List<String> problems, GeneratorChain.@Nullable Attempts attempts) {}

  private final GenerationGrammar grammar;
  private final GeneratorChain generators;
  private final Style style;
  private final boolean tokenized;
  private final String inputName;
  private final Set<List<String>> reportedRules = new HashSet<>();
  private int malformed;

  /** A printer for the bags of the input that messages call {@code inputName}. */
  public BagPrinter(
      GenerationGrammar grammar,
      GeneratorChain generators,
      Style style,
      boolean tokenized,
      String inputName) {
    this.grammar = grammar;
    this.generators = generators;
    this.style = style;
    this.tokenized = tokenized;
    this.inputName = inputName;
  }

  /** Orders one bag. A mistake in it is part of the result. */
  public Result generate(GenerationGrammar.PendingBag pending) {
    try {
      Optional<Bag> bag = pending.instantiate();
      if (bag.isEmpty()) {
        return new Result(pending.line(), "", List.of(), null);
      }
      GeneratorChain.Attempts attempts = generators.generate(bag.get(), style != Style.SENTENCE);
      List<String> problems = new ArrayList<>(bag.get().warnings());
      problems.addAll(attempts.problems(grammar));
      return new Result(pending.line(), attempts.text(grammar, tokenized), problems, attempts);
    } catch (CoppiceException e) {
      return new Result(pending.line(), "", List.of(String.valueOf(e.getMessage())), null);
    }
  }

  /** Prints a result, and warns of its problems. */
  public void print(Result result, PrintWriter out, Progress progress) {
    String place = inputName + ":" + result.line + ":";
    for (String problem : result.problems) {
      progress.warn(problem.startsWith(inputName + ":") ? problem : place + " " + problem);
    }
    out.println(style == Style.JSON_TRACE ? TraceJson.of(result) : result.text);
    if (result.attempts == null) {
      malformed += result.problems.size();
      return;
    }
    for (Violation violation : result.attempts.violations()) {
      if (reportedRules.add(List.of(violation.rule(), violation.otherRule()))) {
        progress.warn(place + " " + violation.message());
      }
    }
    if (style == Style.TEXT_TRACE) {
      TraceText.lines(result.attempts).forEach(line -> out.println("  " + line));
    }
  }

  /** Fails, now that every other bag has its line, if some could not be read. */
  public void finish() {
    if (malformed > 0) {
      throw new CoppiceException(
          "%s: %d of the bags could not be read, and got an empty line; correct the lines named above"
              .formatted(inputName, malformed));
    }
  }
}
