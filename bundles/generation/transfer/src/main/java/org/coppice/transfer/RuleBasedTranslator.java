package org.coppice.transfer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.generation.Parses;
import org.coppice.api.generation.SignGrammar;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.jspecify.annotations.Nullable;

/** Translates lines by Shake-and-Bake. What it cannot parse it leaves as it is. Thread-safe. */
final class RuleBasedTranslator {
  private static final Pattern SENTENCE_BREAK = Pattern.compile("(?<=[.!?])\\s+|(?<=[。！？])");
  private static final Pattern STOP_TOKEN = Pattern.compile("(.*\\S) +([.!。！]) *");

  private final SignGrammar source;
  private final ShakeAndBake search;
  private final @Nullable ToDoubleFunction<String> ranker;
  private final boolean tokenized;

  RuleBasedTranslator(
      SignGrammar source,
      ShakeAndBake search,
      @Nullable ToDoubleFunction<String> ranker,
      boolean tokenized) {
    this.source = source;
    this.search = search;
    this.ranker = ranker;
    this.tokenized = tokenized;
  }

  List<Translation> translate(Request request) {
    String line = request.text();
    Parses whole = source.parse(line, tokenized);
    if (whole.failure().isPresent()) {
      Matcher stopped = STOP_TOKEN.matcher(line);
      if (tokenized && stopped.matches()) {
        String stop = search.target().spellLike(List.of(), source.parse(stopped.group(2), false));
        return sentence(line, source.parse(stopped.group(1), true), " " + stop, request);
      }
      List<String> pieces = List.of(SENTENCE_BREAK.split(line.strip()));
      if (!tokenized && pieces.size() > 1) {
        return List.of(
            join(
                pieces.stream()
                    .map(piece -> sentence(piece, source.parse(piece, false), "", request).get(0))
                    .toList()));
      }
    }
    return sentence(line, whole, "", request);
  }

  private List<Translation> sentence(String text, Parses parses, String ending, Request request) {
    if (parses.failure().isPresent()) {
      return untranslated(text, parses.failure().get());
    }
    int wanted = ranker == null ? request.size() : search.maxBags();
    List<Translation> translations = new ArrayList<>();
    for (ShakeAndBake.Candidate candidate : search.candidates(parses, wanted, request.explain())) {
      translations.add(
          translation(candidate, parses, ending, translations.size(), request.explain()));
    }
    if (translations.isEmpty()) {
      String words =
          search.transfer().untranslatable(parses.get(0).words()).stream()
              .map(word -> word.bare().toString())
              .collect(Collectors.joining(" "));
      return untranslated(
          text,
          "the lexicon does not translate " + (words.isEmpty() ? "these words together" : words));
    }
    translations.sort(Comparator.comparingDouble(Translation::score).reversed());
    return translations.stream().limit(request.size()).toList();
  }

  private Translation translation(
      ShakeAndBake.Candidate candidate, Parses parses, String ending, int rank, boolean explain) {
    SignGrammar target = search.target();
    String text =
        candidate.isComplete() && !tokenized
            ? target.spellLike(candidate.attempts().best().fragments().get(0), parses)
            : candidate.attempts().text(target, tokenized) + ending;
    Translation.Feature feature =
        ranker == null
            ? new Translation.Feature("rank", rank, -1)
            : new Translation.Feature("lm", ranker.applyAsDouble(text), 1);
    return new Translation(
        text,
        feature.share() + 0, // Adding zero turns -0.0 into 0.0.
        List.of(feature),
        explain ? List.of(TransferExplanation.of(candidate)) : List.of(),
        Stream.concat(candidate.warnings().stream(), candidate.attempts().problems(target).stream())
            .toList());
  }

  private static List<Translation> untranslated(String text, String problem) {
    return List.of(new Translation(text, 0, List.of(), List.of(), List.of(problem)));
  }

  private static Translation join(List<Translation> sentences) {
    String text = sentences.stream().map(Translation::text).collect(Collectors.joining(" "));
    return new Translation(
        text.replaceAll("([。！]) ", "$1"),
        sentences.stream().mapToDouble(Translation::score).sum(),
        List.of(),
        sentences.stream().flatMap(sentence -> sentence.explanations().stream()).toList(),
        sentences.stream().flatMap(sentence -> sentence.problems().stream()).toList());
  }
}
