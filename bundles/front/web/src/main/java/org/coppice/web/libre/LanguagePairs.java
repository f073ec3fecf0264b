package org.coppice.web.libre;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.coppice.web.http.Refusal;
import org.coppice.web.served.ServedModel;

/** Which model translates between two codes. A code fits a tag that is the same, or its variant. */
record LanguagePairs(List<ServedModel> models) {
  /** An entry of {@code /languages}. */
  record Language(String code, String name, List<String> targets) {}

  /** Every language, those that are only targets too: clients look both codes up here. */
  List<Language> list() {
    return tags().stream()
        .map(
            tag ->
                new Language(
                    tag,
                    name(tag),
                    models.stream()
                        .filter(model -> model.source().equals(tag))
                        .map(ServedModel::target)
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

  static String name(String tag) {
    String name = Locale.forLanguageTag(tag.replace('_', '-')).getDisplayName(Locale.ENGLISH);
    return name.isEmpty() ? "Unnamed" : name;
  }

  void require(String code) {
    if (tags().stream().noneMatch(tag -> fit(code, tag) > 0)) {
      throw new Refusal(400, code + " is not supported");
    }
  }

  /** The first of the models that fit best; none if the text is in the target language already. */
  Optional<ServedModel> between(String source, String target) {
    require(source);
    require(target);
    ServedModel best = null;
    int bestFit = 0;
    for (ServedModel model : models) {
      int fit = fit(source, model.source()) * fit(target, model.target());
      if (fit > bestFit) {
        best = model;
        bestFit = fit;
      }
    }
    if (best == null && fit(source, target) == 0) {
      throw new Refusal(
          400,
          "%s (%s) is not available as a target language from %s (%s)"
              .formatted(name(target), target, name(source), source));
    }
    return Optional.ofNullable(best);
  }

  /** The languages that can be translated into one. */
  List<String> sourcesOf(String target) {
    return models.stream()
        .filter(model -> fit(target, model.target()) > 0)
        .map(ServedModel::source)
        .distinct()
        .toList();
  }

  /** 2 for the same tag, 1 if one narrows the other, as pt-BR does pt, and otherwise 0. */
  static int fit(String code, String tag) {
    String one = code.replace('_', '-').toLowerCase(Locale.ROOT) + "-";
    String other = tag.replace('_', '-').toLowerCase(Locale.ROOT) + "-";
    return one.equals(other) ? 2 : one.startsWith(other) || other.startsWith(one) ? 1 : 0;
  }
}
