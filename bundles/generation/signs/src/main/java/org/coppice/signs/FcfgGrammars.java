package org.coppice.signs;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.generation.SignGrammar;
import org.coppice.api.generation.SignGrammars;
import org.coppice.signs.grammar.GrammarReader;
import org.coppice.signs.source.SourceFile;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Reads grammars in NLTK's {@code .fcfg} notation. */
@Component(property = Services.NAME + "=fcfg")
public final class FcfgGrammars implements SignGrammars {
  @Override
  public SignGrammar read(Path file, @Nullable Charset encoding, Progress progress)
      throws IOException {
    SourceFile source = SourceFile.read(file, encoding, progress);
    return new FcfgGrammar(GrammarReader.read(source.statements(), file.toString(), progress));
  }
}
