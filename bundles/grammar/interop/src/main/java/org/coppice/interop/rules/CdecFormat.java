package org.coppice.interop.rules;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coppice.api.Services;
import org.coppice.api.Work;
import org.coppice.api.grammar.RuleFormat;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.text.GrowingVocabulary;
import org.coppice.api.text.Vocabulary;
import org.osgi.service.component.annotations.Component;

/**
 * cdec's rules, whose scores are taken as they stand. The probabilities and lexical weights are
 * written as cdec's extractor writes them, as -log10 p.
 */
@Component(property = Services.NAME + "=cdec")
public final class CdecFormat implements RuleFormat {
  private static final Map<String, String> COSTS =
      Map.of(
          TableSchema.SOURCE_GIVEN_TARGET, "FgivenE",
          TableSchema.LEXICAL_SOURCE_GIVEN_TARGET, "LexFgivenE",
          TableSchema.TARGET_GIVEN_SOURCE, "EgivenF",
          TableSchema.LEXICAL_TARGET_GIVEN_SOURCE, "LexEgivenF");

  /** The feature that a score is written as. */
  public static String featureName(String score) {
    return COSTS.getOrDefault(score, score.replaceAll("[\\s=;|]", "_"));
  }

  /** What a score is multiplied by when it is written. */
  public static double scale(String score) {
    return COSTS.containsKey(score) ? -1 / Math.log(10) : 1;
  }

  @Override
  public RuleSink writer(Writer out, Vocabulary words, boolean escaped) {
    return new IndexedPrinter(out, words, escaped) {
      private List<String> names = List.of();
      private double[] scales = {};

      @Override
      public void begin(TableSchema schema) {
        super.begin(schema);
        names = schema.scores().stream().map(CdecFormat::featureName).toList();
        scales = schema.scores().stream().mapToDouble(CdecFormat::scale).toArray();
      }

      @Override
      void score(int index, float value) {
        Numbers.append(line.append(names.get(index)).append('='), scales[index] * value);
      }
    };
  }

  @Override
  public void read(Path file, GrowingVocabulary words, boolean escaped, RuleSink sink, Work work)
      throws IOException {
    RuleFile.read(file, new IndexedParser(1), words, escaped, sink, work);
  }
}
