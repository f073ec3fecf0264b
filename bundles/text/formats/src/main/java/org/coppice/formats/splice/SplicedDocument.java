package org.coppice.formats.splice;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.corpus.Usage;
import org.coppice.formats.common.Blanks;
import org.coppice.formats.common.DocumentWithBlanks;

/** A document whose texts are replaced where they stand. One with no translation stays. */
public final class SplicedDocument extends DocumentWithBlanks {
  private final SourceText source;
  private final Progress progress;
  private final Blanks blanks;
  private final List<Segment> segments = new ArrayList<>();

  /** A document with no segments yet. */
  public SplicedDocument(SourceText source, Progress progress) {
    this.source = source;
    this.progress = progress;
    this.blanks = new Blanks(source.file().path(), progress);
  }

  /** Adds an entry that lacks a translation. */
  public void add(Segment segment, Usage usage) {
    add(List.of(segment), List.of(usage));
  }

  /** Adds an entry with a segment for each plural form. It is filled whole or not at all. */
  public void add(List<Segment> forms, List<Usage> usages) {
    segments.addAll(forms);
    blanks.add(forms.stream().map(form -> form.text().text()).toList(), usages);
  }

  /** Where entries that need no translation are counted. */
  public Blanks counts() {
    return blanks;
  }

  @Override
  protected Blanks blanks() {
    return blanks;
  }

  @Override
  public void write(List<String> translations, OutputStream out) throws IOException {
    Splice splice = new Splice(source.text());
    List<List<Integer>> innerFirst = new ArrayList<>(blanks.entries());
    innerFirst.sort(
        Comparator.comparingInt(
            entry -> segments.get(entry.get(0)).end() - segments.get(entry.get(0)).start()));
    for (List<Integer> entry : innerFirst) {
      List<String> forms =
          entry.stream()
              .flatMap(i -> segments.get(i).written(blanks, i, translations, splice).stream())
              .toList();
      for (int i = 0; forms.size() == entry.size() && i < forms.size(); i++) {
        Segment segment = segments.get(entry.get(i));
        splice.replace(segment.start(), segment.end(), forms.get(i));
      }
    }
    source.write(splice.whole(), out, progress);
  }
}
