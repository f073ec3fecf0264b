package org.coppice.interop.rules;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.coppice.api.Services;
import org.coppice.api.Work;
import org.coppice.api.grammar.RuleFormat;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.text.GrowingVocabulary;
import org.coppice.api.text.Vocabulary;
import org.osgi.service.component.annotations.Component;

/**
 * Moses's hierarchical rules: {@code [X][NP] de [X] ||| of [X][NP] [PP] ||| scores ||| links |||
 * counts}. Scores are plain probabilities, and the links pair the gaps.
 */
@Component(property = Services.NAME + "=moses")
public final class MosesFormat implements RuleFormat {
  @Override
  public RuleSink writer(Writer out, Vocabulary words, boolean escaped) {
    return new MosesPrinter(out, words, escaped);
  }

  @Override
  public void read(Path file, GrowingVocabulary words, boolean escaped, RuleSink sink, Work work)
      throws IOException {
    RuleFile.read(file, MosesParser::parse, words, escaped, sink, work);
  }
}
