package org.coppice.formats.common;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.corpus.Usage;
import org.coppice.core.text.Corpora;
import org.coppice.core.text.WhiteSpace;

/** Passes a file's pairs on, trimmed and in NFC, and counts the entries that are left out. */
public final class Tally {
  /** The reason for leaving out an entry that lacks one side. */
  public static final String UNTRANSLATED = "untranslated";

  /** The reason for leaving out a translation that no person has confirmed. */
  public static final String FUZZY = "fuzzy";

  private static final int NAMED_FAULTS = 5;

  private final Consumer<TextPair> pairs;
  private final Map<String, Long> leftOut = new TreeMap<>();
  private final List<CoppiceException> faults = new ArrayList<>();
  private long kept;

  /** A tally of the pairs that go to this consumer. */
  public Tally(Consumer<TextPair> pairs) {
    this.pairs = pairs;
  }

  /** Passes a pair on, unless a side is blank. */
  public void add(String source, String target, boolean reversed) {
    add(new TextPair(source, target), reversed);
  }

  /** Passes a pair on with its usage and date, unless a side is blank. */
  public void add(TextPair pair, boolean reversed) {
    if (WhiteSpace.isBlank(pair.source()) || WhiteSpace.isBlank(pair.target())) {
      leaveOut(UNTRANSLATED, 1);
      return;
    }
    String source = clean(pair.source());
    String target = clean(pair.target());
    // A plural form and a width describe the side that the file calls its target.
    Usage backward = Usage.NONE.withContext(pair.usage().context());
    pass(
        reversed
            ? new TextPair(target, source, backward, pair.date())
            : pair.withTexts(source, target));
  }

  /** Passes on a pair that is already clean. */
  public void pass(TextPair pair) {
    kept++;
    pairs.accept(pair);
  }

  /** Counts entries that are left out. */
  public void leaveOut(String reason, long count) {
    if (count > 0) {
      leftOut.merge(reason, count, Long::sum);
    }
  }

  /** Counts an entry that breaks the file's syntax. The first few are named in the report. */
  public void skip(CoppiceException fault) {
    leaveOut(Corpora.MALFORMED, 1);
    if (faults.size() < NAMED_FAULTS) {
      faults.add(fault);
    }
  }

  /** The number of pairs that were passed on. */
  public long kept() {
    return kept;
  }

  /** Reports the counts. A file whose entries were all malformed is refused. */
  public void report(Path file, Progress progress) {
    if (!faults.isEmpty() && kept == 0 && leftOut.size() == 1) {
      throw faults.get(0);
    }
    faults.forEach(fault -> progress.warn(fault.getMessage() + " (the entry is skipped)"));
    StringJoiner counts = new StringJoiner(", ", "; left out: ", "").setEmptyValue("");
    leftOut.forEach(
        (reason, count) -> {
          progress.count(reason, count);
          counts.add(count + " " + reason);
        });
    progress.info(file.getFileName() + ": " + kept + (kept == 1 ? " pair" : " pairs") + counts);
  }

  static String clean(String text) {
    return Normalizer.normalize(WhiteSpace.strip(text), Normalizer.Form.NFC);
  }
}
