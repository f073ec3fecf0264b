package org.coppice.core.generation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.GenerationGrammar;
import org.coppice.api.generation.Violation;

/** Generators that are tried in turn until one completes a bag. Immutable and thread-safe. */
public final class GeneratorChain {
  /** A generator, with its name and settings. */
  public record Link(String name, BagGenerator generator, Settings settings) {}

  /** What one generator made of a bag. */
  public record Attempt(String generator, Generation result) {}

  /** The attempts at one bag, at least one. Only the last may be complete. */
  public record Attempts(List<Attempt> all) {
    /** The complete result, or else the first with the fewest fragments. */
    public Generation best() {
      Generation last = all.get(all.size() - 1).result;
      return last.isComplete()
          ? last
          : all.stream()
              .map(Attempt::result)
              .min(Comparator.comparingInt(result -> result.fragments().size()))
              .orElse(last);
    }

    /** The best result as text, with a space between fragments. */
    public String text(GenerationGrammar grammar, boolean tokenized) {
      return best().fragments().stream()
          .map(words -> grammar.spell(words, tokenized))
          .filter(text -> !text.isEmpty())
          .collect(Collectors.joining(" "));
    }

    /** Why there is no sentence, with the fragments; empty if there is one. */
    public List<String> problems(GenerationGrammar grammar) {
      if (best().isComplete()) {
        return List.of();
      }
      List<String> problems = new ArrayList<>();
      for (Attempt attempt : all) {
        if (attempt.result.outcome() == Generation.Outcome.OVER_BUDGET) {
          problems.add(
              "%s used up its budget after %d combinations"
                  .formatted(attempt.generator, attempt.result.combinations()));
        }
      }
      problems.add(
          best().fragments().stream()
              .map(words -> "[" + grammar.spell(words, true) + "]")
              .collect(Collectors.joining(" ", "no sentence, only fragments: ", "")));
      return problems;
    }

    /** What the generators found wrong with the grammar. */
    public List<Violation> violations() {
      return all.stream().flatMap(attempt -> attempt.result.violations().stream()).toList();
    }
  }

  private final List<Link> links;

  /** A chain of at least one generator. */
  public GeneratorChain(List<Link> links) {
    if (links.isEmpty()) {
      throw new UsageException("name at least one generator, such as tncb");
    }
    this.links = List.copyOf(links);
  }

  /** Orders a bag. One with warnings cannot be completed, so only the first generator tries. */
  public Attempts generate(Bag bag, boolean trace) {
    List<Attempt> attempts = new ArrayList<>();
    for (Link link : links) {
      Generation result = link.generator.generate(bag, link.settings, trace);
      attempts.add(new Attempt(link.name, result));
      if (result.isComplete() || !bag.warnings().isEmpty()) {
        break;
      }
    }
    return new Attempts(List.copyOf(attempts));
  }
}
