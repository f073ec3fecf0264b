package org.coppice.signs;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.coppice.api.Progress;
import org.coppice.api.generation.SignGrammar;
import org.coppice.core.io.LineReader;
import org.coppice.signs.grammar.GrammarReader;
import org.coppice.test.SharedData;

/** Grammars for tests, from text. */
final class Grammars {
  private Grammars() {}

  static SignGrammar of(String text) {
    return of(text, Progress.SILENT);
  }

  static SignGrammar of(String text, Progress progress) {
    var in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    try (LineReader lines = LineReader.of(in, "g.fcfg", null)) {
      return new FcfgGrammar(GrammarReader.read(lines, "g.fcfg", progress));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static SignGrammar shared(String name) throws IOException {
    return new FcfgGrammars().read(SharedData.path("data/grammars/" + name), null, Progress.SILENT);
  }
}
