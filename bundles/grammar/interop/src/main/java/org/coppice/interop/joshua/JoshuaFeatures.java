package org.coppice.interop.joshua;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coppice.core.text.Tokens;
import org.coppice.interop.Arguments;
import org.coppice.interop.ConfigLine;
import org.coppice.interop.EventTerms;
import org.coppice.interop.ImportedModel;
import org.coppice.interop.Options;

/** The feature functions and weights of a Joshua configuration. */
final class JoshuaFeatures {
  /** Joshua's word penalty for a word or a sentence marker. */
  static final double WORD = -1 / Math.log(10);

  /** Its penalty for a word that is passed through. */
  static final double UNKNOWN_WORD = -100;

  private static final int OLD_LM_FIELDS = 6;

  private final List<Arguments> languageModels = new ArrayList<>();
  private final List<Arguments> penalties = new ArrayList<>();
  private final Map<String, Double> weights = new HashMap<>();

  JoshuaFeatures(Options options, List<ConfigLine> weightLines) {
    weightLines.stream()
        .map(ConfigLine::weight)
        .forEach(weight -> weights.put(weight.getKey(), weight.getValue()));
    for (Options.Value old : options.takeAll("lm")) {
      List<String> fields = Tokens.split(old.text());
      if (fields.size() != OLD_LM_FIELDS) {
        throw old.line().error("expected lm = TYPE ORDER MINIMIZING false CEILING FILE");
      }
      languageModels.add(
          Arguments.of(
              "LanguageModel -lm_file " + fields.get(OLD_LM_FIELDS - 1), Set.of(), old.line()));
    }
    for (Options.Value value : options.takeAll("feature-function")) {
      Arguments function = Arguments.of(value.text(), Set.of("oov_feature"), value.line());
      switch (function.type()) {
        case "LanguageModel", "StateMinimizingLanguageModel" ->
            function.allow(0, "lm_type", "lm_order", "lm_file", "minimizing", "oov_feature");
        case "WordPenalty" -> function.allow(0, "value");
        case "PhrasePenalty" -> function.allow(0, "owner");
        case "OOVPenalty" -> function.allow(0);
        default -> throw function.unsupported();
      }
      (function.type().endsWith("LanguageModel") ? languageModels : penalties).add(function);
    }
    languageModels.sort(Comparator.comparingLong(lm -> lm.line().number()));
  }

  /** Adds the weights and language models, and returns the penalties. */
  EventTerms addTo(ImportedModel model, String owner) throws IOException {
    weights.forEach(model::weigh);
    EventTerms terms = new EventTerms();
    for (int i = 0; i < languageModels.size(); i++) {
      Arguments lm = languageModels.get(i);
      String name = "lm_" + i;
      model.addLanguageModel(name, lm.line().resolve(lm.required("lm_file")));
      model.weigh(name, weights.getOrDefault(name, 0.0) / Math.log(10));
      if (lm.options().containsKey("oov_feature")) {
        if (i > 0) {
          throw lm.line()
              .error("-oov_feature is supported only on the first language model; remove it");
        }
        terms.add(name + "_oov", 1, "word-from-" + model.vocabularySize());
      }
    }
    penalties.forEach(penalty -> add(penalty, owner, terms));
    return terms;
  }

  private static void add(Arguments penalty, String owner, EventTerms terms) {
    String name = penalty.type();
    switch (name) {
      case "WordPenalty" -> {
        double word =
            penalty.line().number(penalty.options().getOrDefault("value", Double.toString(WORD)));
        terms.add(name, word, "target-word");
        terms.add(name, 2 * word, "sentence");
      }
      case "OOVPenalty" -> terms.add(name, UNKNOWN_WORD, "pass-through");
      default -> {
        String counted = penalty.options().getOrDefault("owner", "pt");
        if (counted.equals("glue") || counted.equals("oov")) {
          throw penalty
              .line()
              .error("a PhrasePenalty for the owner " + counted + " is not supported; remove it");
        }
        terms.add(name, counted.equals(owner) ? 1 : 0, "rule");
      }
    }
  }
}
