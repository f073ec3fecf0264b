package org.coppice.memory;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.Lease;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Corpora;
import org.coppice.core.text.WhiteSpace;

/**
 * The terms of a user's file.
 *
 * @param warnings what its reader had to guess, such as which columns to take
 */
public record GlossaryFile(List<TextPair> terms, List<String> warnings) {
  /** No file. */
  public static final GlossaryFile NONE = new GlossaryFile(List.of(), List.of());

  private static final String OMEGAT = "omegat";

  /** Reads any corpus format. As all terms must be used, an entry that is unclear is an error. */
  public static GlossaryFile read(Services services, CorpusSource file) throws IOException {
    try {
      return readAsCorpus(services, file);
    } catch (CoppiceException noCorpus) {
      // One that was written by hand for OmegaT has no header, and a comment on some lines.
      if (!file.path().toString().matches("(?is).*\\.(txt|tab)")
          || !Files.isRegularFile(file.path())
          || !services.names(CorpusFormat.class).contains(OMEGAT)
          || noCorpus.getClass() != CoppiceException.class) {
        throw noCorpus;
      }
      Reading reading = new Reading();
      try (Lease<CorpusFormat> omegat = services.lease(CorpusFormat.class, OMEGAT)) {
        omegat.get().read(file, reading.terms::add, reading);
      } catch (CoppiceException neither) {
        throw noCorpus;
      }
      reading.warn(
          file.path() + ": read as OmegaT's glossary, with the terms in the first two columns");
      return reading.result();
    }
  }

  private static GlossaryFile readAsCorpus(Services services, CorpusSource file)
      throws IOException {
    if (Files.isRegularFile(file.path()) && !Corpora.isReadable(services, file)) {
      if (LineReader.readAll(file.path()).stream().allMatch(WhiteSpace::isBlank)) {
        return NONE;
      }
      throw new CoppiceException(
          file.path() + ": this is no glossary; give each line a term, a tab and its translation");
    }
    Reading reading = new Reading();
    Corpora.read(services, file, reading.terms::add, reading);
    return reading.result();
  }

  /** A reader warns of the entries that it skips, and then counts them. */
  private static final class Reading implements Progress {
    private static final String SKIPPED = " (the entry is skipped)";

    final List<TextPair> terms = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    @Override
    public void warn(String message) {
      warnings.add(message);
    }

    @Override
    public void count(String reason, long entries) {
      if (reason.equals(Corpora.IRREGULAR) || reason.equals(Corpora.MALFORMED)) {
        String last =
            warnings.isEmpty()
                ? "the glossary has entries " + reason
                : warnings.get(warnings.size() - 1);
        throw new CoppiceException(
            warnings.stream()
                .filter(one -> one.endsWith(SKIPPED))
                .findFirst()
                .orElse(last)
                .replace(SKIPPED, ""));
      }
    }

    GlossaryFile result() {
      return new GlossaryFile(List.copyOf(terms), List.copyOf(warnings));
    }
  }
}
