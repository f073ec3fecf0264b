package org.coppice.formats.splice;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.coppice.api.Progress;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.corpus.Usage;
import org.coppice.api.text.DocumentFormat;
import org.coppice.core.document.Twins;
import org.coppice.core.plural.IcuMessage;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.Tally;

/** A format with one language a file. A file and its translated twin make a corpus. */
public abstract class TwinFormat implements CorpusFormat, DocumentFormat {
  /** A longer text that is the same in both files was only copied. */
  private static final Pattern SENTENCE = Pattern.compile("(\\S++\\s++){3}\\S");

  private final FileKind kind;

  /** The format of the files of a kind. */
  protected TwinFormat(FileKind kind) {
    this.kind = kind;
  }

  /** Adds the pairs of a file and its twin. */
  protected abstract void pair(Twins twins, CorpusSource corpus, Tally tally, Progress progress)
      throws IOException;

  @Override
  public boolean accepts(Path file) throws IOException {
    return FileKind.of(file) == kind;
  }

  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    return accepts(source.path());
  }

  @Override
  public List<Path> companions(Path file) throws IOException {
    return Twins.candidates(file);
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    Twins twins = Twins.of(source);
    Tally tally = new Tally(pairs);
    pair(twins, source, tally, progress);
    tally.report(twins.target(), progress);
  }

  /** Adds a pair, or for ICU messages one for each branch. */
  public static void add(
      String text, String translation, Usage usage, CorpusSource corpus, Tally tally) {
    Optional<IcuMessage> message = IcuMessage.of(text);
    Optional<IcuMessage> translated = IcuMessage.of(translation);
    if (text.equals(translation) && SENTENCE.matcher(text).lookingAt()) {
      tally.leaveOut(Tally.UNTRANSLATED, 1);
    } else if (message.isPresent() && translated.isPresent()) {
      message
          .get()
          .pairs(translated.get(), usage, corpus.sourceLanguage(), corpus.targetLanguage())
          .forEach(pair -> tally.add(pair, false));
    } else if (message.isPresent() || translated.isPresent()) {
      tally.leaveOut(Twins.UNALIGNED, 1);
    } else {
      tally.add(new TextPair(text, translation, usage, null), false);
    }
  }
}
