package org.coppice.feature.functions;

import java.util.Arrays;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.model.Glue;
import org.coppice.core.text.Tokens;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * The penalties as Moses's chart decoder counts and names them, for imported models. The sentence
 * markers count as words, and glue rules as rules.
 */
@Component(property = Services.NAME + "=moses-penalties")
@Designate(ocd = MosesPenalties.Config.class)
public final class MosesPenalties implements FeatureFunction {
  private static final int WORDS = 0;
  private static final int RULES = 1;
  private static final int GLUE = 2;
  private static final int UNKNOWN = 3;
  private static final double UNKNOWN_WORD = -100;

  @ObjectClassDefinition(name = "Moses's penalties")
  public @interface Config {
    @AttributeDefinition(
        description = "The names of the word, phrase, glue and unknown-word features")
    String[] penaltyNames() default {
      "WordPenalty0", "PhrasePenalty0", "TranslationModel1", "UnknownWordPenalty0"
    };

    @AttributeDefinition(
        description = "The score of the concatenating glue rule, before its log is taken")
    double glueScore() default 2.718;

    @AttributeDefinition(
        description = "The score of the glue rule that starts a sentence, before its log is taken")
    double startScore() default 1;

    @AttributeDefinition(
        description = "Labels of unknown words, each followed by its probability, between spaces",
        required = false)
    String unknownLhs() default "";
  }

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    Config config = settings.as(Config.class);
    if (config.penaltyNames().length != UNKNOWN + 1
        || Math.min(config.glueScore(), config.startScore()) <= 0) {
      throw new UsageException("moses-penalties needs four penalty-names and glue scores above 0");
    }
    return new Counts(
        List.of(config.penaltyNames()),
        Math.log(config.glueScore()),
        Math.log(config.startScore()),
        unknownScores(Tokens.split(config.unknownLhs()), schema.labels()));
  }

  /** By label, the log of its probability for an unknown word, with Moses's floor. */
  private static double[] unknownScores(List<String> given, List<String> labels) {
    double[] scores = new double[Math.max(1, labels.size())];
    Arrays.fill(scores, UNKNOWN_WORD);
    for (int i = 0; i < given.size(); i += 2) {
      int label = labels.indexOf(given.get(i));
      if (label < 0
          || i + 1 == given.size()
          || !given.get(i + 1).matches("\\d+(\\.\\d+)?([eE]-?\\d+)?")) {
        throw new UsageException(
            "unknown-lhs must list labels of the table, each with a probability");
      }
      scores[label] = Math.max(UNKNOWN_WORD, Math.log(Double.parseDouble(given.get(i + 1))));
    }
    return scores;
  }

  private record Counts(
      @Override List<String> denseNames, double glue, double start, double[] unknown)
      implements Features {
    @Override
    public double initialWeight(int index) {
      return index == WORDS ? -1 : index == RULES ? 0.2 : 1;
    }

    @Override
    public boolean isTunable(int index) {
      return index != UNKNOWN;
    }

    @Override
    public void rule(Rule rule, Accumulator values) {
      values.dense(WORDS, rule.arity() - rule.target().length);
      values.dense(RULES, 1);
      if (rule.kind() == Rule.Kind.GLUE && rule.equals(Glue.APPEND)) {
        values.dense(GLUE, glue);
      } else if (rule.kind() == Rule.Kind.GLUE && rule.equals(Glue.START)) {
        values.dense(GLUE, start);
      } else if (rule.kind() == Rule.Kind.PASS_THROUGH) {
        values.dense(UNKNOWN, unknown[rule.label()]);
      }
    }
  }
}
