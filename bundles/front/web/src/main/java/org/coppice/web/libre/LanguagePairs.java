package org.coppice.web.libre;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.web.http.Parameters;
import org.coppice.web.http.Refusal;
import org.coppice.web.served.Direction;
import org.coppice.web.served.ServedModel;
import org.coppice.web.served.ServedModels;

/** Which models translate between two codes. */
record LanguagePairs(List<ServedModel> models) {
  private static final String USUAL_PIVOT = "en";

  /** An entry of {@code /languages}. */
  record Language(String code, String name, List<String> targets) {}

  /** The parameter {@code model} is Coppice's own, for a server with two models of one pair. */
  static LanguagePairs of(ServedModels served, Parameters parameters) {
    return new LanguagePairs(
        parameters.has("model") ? List.of(served.named(parameters.text("model"))) : served.all());
  }

  /** Every language, those that are only targets too: clients look both codes up here. */
  List<Language> list() {
    List<Direction> directions = directions();
    return tags().stream()
        .map(
            tag ->
                new Language(
                    tag,
                    LanguageCodes.name(tag),
                    directions.stream()
                        .filter(way -> way.first().source().equals(tag))
                        .map(Direction::target)
                        .distinct()
                        .toList()))
        .toList();
  }

  List<String> tags() {
    return models.stream()
        .flatMap(model -> Stream.of(model.source(), model.target()))
        .distinct()
        .toList();
  }

  /** The single models, then the pairs that meet in English, and then the other pairs. */
  private List<Direction> directions() {
    List<Direction> direct = new ArrayList<>();
    List<Direction> pivoted = new ArrayList<>();
    for (ServedModel first : models) {
      direct.add(new Direction(List.of(first)));
      for (ServedModel second : models) {
        if (TextTraits.named(first.target()) != null
            && !first.equals(second)
            && LanguageCodes.isSameLanguage(first.target(), second.source())
            && !LanguageCodes.isSameLanguage(first.source(), second.target())) {
          pivoted.add(new Direction(List.of(first, second)));
        }
      }
    }
    pivoted.sort(
        Comparator.comparing(
            way -> !LanguageCodes.isSameLanguage(way.first().target(), USUAL_PIVOT)));
    direct.addAll(pivoted);
    return direct;
  }

  void require(String code) {
    if (tags().stream().noneMatch(tag -> rank(code, tag) > 0)) {
      throw new Refusal(400, code + " is not supported");
    }
  }

  /**
   * The first of the ways that fit best, with one model if one fits at all; none if the text is in
   * the target language already.
   */
  Optional<Direction> between(String source, String target) {
    require(source);
    require(target);
    Direction best = null;
    int bestRank = 0;
    for (Direction way : directions()) {
      int rank = rank(source, way.first().source()) * rank(target, way.target());
      if (rank > bestRank && (best == null || best.models().size() == way.models().size())) {
        best = way;
        bestRank = rank;
      }
    }
    if (best == null && !LanguageCodes.isSameLanguage(source, target)) {
      throw new Refusal(
          400,
          "%s (%s) is not available as a target language from %s (%s)"
              .formatted(LanguageCodes.name(target), target, LanguageCodes.name(source), source));
    }
    return Optional.ofNullable(best);
  }

  /** The languages that can be translated into one. */
  List<String> sourcesOf(String target) {
    return directions().stream()
        .filter(way -> rank(target, way.target()) > 0)
        .map(way -> way.first().source())
        .distinct()
        .toList();
  }

  private static int rank(String code, String tag) {
    return LanguageCodes.fit(code, tag).rank();
  }
}
