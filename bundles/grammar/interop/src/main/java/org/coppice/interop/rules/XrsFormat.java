package org.coppice.interop.rules;

import java.io.Writer;
import org.coppice.api.Services;
import org.coppice.api.grammar.RuleFormat;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.text.Vocabulary;
import org.osgi.service.component.annotations.Component;

/**
 * The tree-to-string notation of Galley et al. (2004): {@code PP(IN("of") x0:NP) -> "de" x0 |||
 * name=value ...}. Variables count from the left of the tree. It is written, and not read.
 */
@Component(property = Services.NAME + "=xrs")
public final class XrsFormat implements RuleFormat {
  @Override
  public RuleSink writer(Writer out, Vocabulary words, boolean escaped) {
    return new XrsPrinter(out, words);
  }
}
