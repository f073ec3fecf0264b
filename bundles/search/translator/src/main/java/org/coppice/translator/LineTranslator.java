package org.coppice.translator;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coppice.api.corpus.Links;
import org.coppice.api.translate.Engine;
import org.coppice.api.translate.Explanation;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.core.text.Fidelity;
import org.coppice.core.text.Placeables;
import org.coppice.core.text.WhiteSpace;
import org.coppice.memory.ExactMatches;
import org.coppice.memory.Glossary;

/**
 * The way from a text to the decoder and back. The text is split into lines, sentences and
 * passages, and an exact match is looked for at each level.
 *
 * @param protection makes the check that a text's translation must pass, if there is one
 */
record LineTranslator(
    PassageTranslator passages,
    ExactMatches matches,
    Glossary glossary,
    Optional<Function<String, Fidelity>> protection,
    boolean splitSentences,
    int maxLength)
    implements Engine.Session {

  @Override
  public List<Translation> translate(Request request) {
    String text = Normalizer.normalize(request.text(), Normalizer.Form.NFC);
    return new Job(request, protection.map(check -> check.apply(text)))
        .text(text).stream()
            .map(
                found ->
                    passages
                        .decoder()
                        .translation(found.text(), found.parts())
                        .withOrigin(found.origin()))
            .toList();
  }

  /** The work on one request. */
  private final class Job {
    private final Request request;
    private final Optional<Fidelity> fidelity;

    Job(Request request, Optional<Fidelity> fidelity) {
      this.request = request;
      this.fidelity = fidelity;
    }

    List<Rendering> text(String text) {
      return matchOr(text, () -> text.contains("\n") ? lines(text) : sentences(text));
    }

    /** A message's line breaks and indentation are kept, except for those within a tag. */
    private List<Rendering> lines(String text) {
      BitSet inTag = new BitSet();
      Placeables.in(text).forEach(tag -> inTag.set(tag.start(), tag.end()));
      List<List<Rendering>> parts = new ArrayList<>();
      int start = 0;
      for (int end = 1; end <= text.length(); end++) {
        if (end == text.length() || (text.charAt(end - 1) == '\n' && !inTag.get(end - 1))) {
          String line = text.substring(start, end);
          String content = WhiteSpace.strip(line);
          parts.add(verbatim(line.substring(0, WhiteSpace.contentStart(line))));
          parts.add(matchOr(content, () -> sentences(content)));
          parts.add(verbatim(line.substring(WhiteSpace.contentEnd(line))));
          start = end;
        }
      }
      return combine(parts, false);
    }

    private List<Rendering> sentences(String line) {
      List<String> sentences = splitSentences ? passages.source().sentences(line) : List.of(line);
      if (sentences.size() == 1) {
        return sentence(line);
      }
      return combine(
          sentences.stream().map(one -> matchOr(one, () -> sentence(one))).toList(), true);
    }

    private List<Rendering> sentence(String sentence) {
      List<String> tokens =
          passages
              .source()
              .tokenize(
                  sentence, token -> passages.decoder().knows(token) || glossary.hasWord(token));
      List<List<Rendering>> parts = new ArrayList<>();
      for (Passage passage : Passage.cut(sentence, tokens, glossary.find(tokens), maxLength)) {
        parts.add(
            fidelity.isPresent()
                ? passages.translate(passage, fidelity.get(), request)
                : passages.translate(passage, request));
      }
      return combine(parts, true);
    }

    /** An exact match comes first. The model's own translations follow, if more are wanted. */
    private List<Rendering> matchOr(String text, Supplier<List<Rendering>> model) {
      Optional<ExactMatches.Match> found =
          matches.find(text).filter(one -> glossary.isFollowed(text, one.text()));
      if (found.isEmpty()) {
        return model.get();
      }
      String match = found.get().text();
      List<Rendering> others = request.size() > 1 || request.explain() ? model.get() : List.of();
      boolean agreed = !others.isEmpty() && others.get(0).text().equals(match);
      Rendering first = agreed ? others.get(0) : matched(text, match);
      return Stream.concat(
              Stream.of(first.withOrigin(found.get().origin())),
              agreed
                  ? others.stream().skip(1)
                  : others.stream().filter(other -> !other.text().equals(match)))
          .limit(request.size())
          .toList();
    }

    private Rendering matched(String text, String translation) {
      if (!request.explain()) {
        return new Rendering(translation, List.of());
      }
      List<String> from = passages.source().tokenize(text);
      List<String> to = passages.target().tokenize(translation);
      Explanation.Node node =
          new Explanation.Node(
              "exact-match",
              "X",
              from.stream().map(word -> new Explanation.Symbol(word, -1)).toList(),
              to.stream().map(word -> new Explanation.Symbol(word, -1)).toList(),
              new Explanation.Span(0, from.size()),
              new Explanation.Span(0, to.size()),
              0,
              List.of());
      double[] features = new double[passages.decoder().model().features().denseNames().size()];
      Explanation explanation = new Explanation(from, to, Links.of(), node, Map.of());
      return new Rendering(
          translation, List.of(new Candidate(to, 0, features, Optional.of(explanation))));
    }

    private List<Rendering> combine(List<List<Rendering>> parts, boolean spaced) {
      if (parts.size() == 1) {
        return parts.get(0);
      }
      // Each list keeps its own order, in which a match leads whatever its score.
      IdentityHashMap<Rendering, Double> merit = new IdentityHashMap<>();
      for (List<Rendering> part : parts) {
        double best = Double.POSITIVE_INFINITY;
        for (Rendering one : part) {
          best = Math.min(Math.nextDown(best), one.score());
          merit.put(one, best);
        }
      }
      return Combinations.best(parts, one -> merit.getOrDefault(one, 0.0), request.size()).stream()
          .map(choice -> join(choice, spaced))
          .toList();
    }
  }

  private static List<Rendering> verbatim(String text) {
    return List.of(new Rendering(text, List.of()));
  }

  private Rendering join(List<Rendering> choice, boolean spaced) {
    StringBuilder text = new StringBuilder();
    for (Rendering part : choice) {
      if (spaced && !text.isEmpty() && !part.text().isEmpty() && needsSpace(text, part.text())) {
        text.append(' ');
      }
      text.append(part.text());
    }
    return new Rendering(
        text.toString(),
        choice.stream().flatMap(part -> part.parts().stream()).toList(),
        choice.stream()
            .filter(part -> !WhiteSpace.isBlank(part.text()))
            .map(Rendering::origin)
            .reduce(Translation.Origin::and)
            .orElse(Translation.Origin.MACHINE));
  }

  /** The target codec knows whether its script has spaces. */
  private boolean needsSpace(StringBuilder before, String after) {
    List<String> ends =
        List.of(
            Character.toString(before.codePointBefore(before.length())),
            Character.toString(after.codePointAt(0)));
    return passages.target().detokenize(ends, "").contains(" ");
  }
}
