package org.coppice.core.plural;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.coppice.api.corpus.Usage;
import org.coppice.api.translate.Quality;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.core.text.Fidelity;
import org.coppice.core.text.WhiteSpace;
import org.jspecify.annotations.Nullable;

/** Translates an ICU message branch by branch, and gives it the target's plural categories. */
public final class BranchTranslation {
  /** Each level of nested plurals multiplies the branches. */
  private static final int MAX_BRANCHES = 2000;

  private final Function<Request, List<Translation>> plain;
  private final Request request;
  private final BranchChoice rules;
  private final List<Translation> parts = new ArrayList<>();
  private final Set<String> problems = new LinkedHashSet<>();
  private int branches;
  private boolean changed;

  private BranchTranslation(
      Function<Request, List<Translation>> plain, Request request, BranchChoice rules) {
    this.plain = plain;
    this.request = request;
    this.rules = rules;
  }

  /**
   * Answers a request. A message with branches gets one translation, however many were asked for.
   *
   * @param plain translates any other text, and each branch
   */
  public static List<Translation> of(
      Request request,
      @Nullable String from,
      @Nullable String to,
      Function<Request, List<Translation>> plain) {
    return IcuMessage.of(request.text())
        .map(
            message ->
                List.of(
                    new BranchTranslation(plain, request, new BranchChoice(from, to))
                        .translate(message)))
        .orElseGet(() -> plain.apply(request));
  }

  private Translation translate(IcuMessage message) {
    String text = Piece.pattern(run(message.pieces, request.usage(), false));
    if (branches > MAX_BRANCHES || !message.isKeptBy(text)) {
      problems.add(
          "its branches make no valid ICU message, or too long a one, so it stays as it is");
      changed = false;
    }
    Map<String, Translation.Feature> features = new LinkedHashMap<>();
    for (Translation part : parts) {
      problems.addAll(part.problems());
      part.features()
          .forEach(
              feature ->
                  features.merge(
                      feature.name(),
                      feature,
                      (a, b) ->
                          new Translation.Feature(a.name(), a.value() + b.value(), a.weight())));
    }
    return new Translation(
        changed ? text : message.text,
        parts.stream().mapToDouble(Translation::score).sum(),
        List.copyOf(features.values()),
        parts.stream().flatMap(part -> part.explanations().stream()).toList(),
        List.copyOf(problems),
        parts.stream()
            .map(Translation::origin)
            .reduce(Translation.Origin::and)
            .orElse(Translation.Origin.MACHINE),
        parts.stream().flatMap(part -> part.warnings().stream()).distinct().toList(),
        parts.stream().map(Translation::quality).reduce(Quality::and).orElse(Quality.UNKNOWN));
  }

  private List<Piece> run(List<Piece> pieces, Usage usage, boolean inPlural) {
    if (++branches > MAX_BRANCHES) {
      return List.of();
    }
    List<Piece> inner =
        pieces.stream()
            .map(piece -> piece instanceof Piece.Choice choice ? choice(choice, usage) : piece)
            .toList();
    Branch branch = new Branch(inner);
    if (!branch.hasWords()) {
      return inner;
    }
    String source = WhiteSpace.strip(branch.text());
    Translation best = plain.apply(new Request(source, 1, false, request.explain(), usage)).get(0);
    if (WhiteSpace.isBlank(best.text()) || !Fidelity.toCodeIn(source).isKeptBy(best.text())) {
      problems.add(
          "the branch '" + source + "' stays as it is, as its translation broke a placeholder");
      return inner;
    }
    parts.add(best);
    if (best.text().equals(source)) {
      return inner;
    }
    changed = true;
    return branch.restore(best.text(), inPlural);
  }

  private Piece choice(Piece.Choice choice, Usage usage) {
    Map<String, List<Piece>> translated = new LinkedHashMap<>();
    for (String selector : rules.selectors(choice)) {
      translated.put(
          selector,
          run(
              rules.source(choice, selector).orElseThrow(),
              BranchChoice.usage(usage, choice, selector),
              choice.isPlural()));
    }
    changed |= !translated.keySet().equals(choice.branches().keySet());
    return choice.with(translated);
  }
}
