package org.coppice.commands.steps;

import java.io.IOException;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.core.text.Corpora;
import org.coppice.shell.options.CorpusOptions;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.options.OutputOption;
import org.coppice.shell.options.TokenizedOption;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=corpus")
@Command(description = "Prints a corpus's pairs as they are read: source, tab, target.")
public final class CorpusCommand implements Subcommand {
  @Mixin private final CorpusOptions corpus = new CorpusOptions();
  @Mixin private final EncodingOption encoding = new EncodingOption();
  @Mixin private final OutputOption output = new OutputOption();

  @Mixin
  @SuppressWarnings("UnusedVariable") // Accepted as in train; this command never tokenises.
  private final TokenizedOption tokenized = new TokenizedOption();

  @Override
  public void run(Invocation call) throws IOException {
    List<CorpusSource> sources = corpus.sources(encoding);
    output.protect(sources);
    output.write(
        call,
        out ->
            Corpora.readAll(
                call.services(),
                sources,
                pair -> out.println(cell(pair.source()) + '\t' + cell(pair.target())),
                call.work().progress()));
  }

  private static String cell(String text) {
    return text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
  }
}
