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

/** Joshua's rules. A score without a name is a cost, such as -ln p; a named one keeps its sign. */
@Component(property = Services.NAME + "=joshua")
public final class JoshuaFormat implements RuleFormat {
  @Override
  public RuleSink writer(Writer out, Vocabulary words, boolean escaped) {
    return new IndexedPrinter(out, words, escaped) {
      @Override
      void score(int index, float value) {
        Numbers.append(line, -value);
      }
    };
  }

  @Override
  public void read(Path file, GrowingVocabulary words, boolean escaped, RuleSink sink, Work work)
      throws IOException {
    RuleFile.read(file, new IndexedParser(-1), words, escaped, sink, work);
  }
}
