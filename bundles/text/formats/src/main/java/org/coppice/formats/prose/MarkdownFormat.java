package org.coppice.formats.prose;

import java.util.List;
import java.util.stream.Stream;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.text.DocumentFormat;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.SourceText;
import org.osgi.service.component.annotations.Component;

/** CommonMark, with GitHub's tables and a site generator's front matter. */
@Component(
    service = {CorpusFormat.class, DocumentFormat.class},
    property = Services.NAME + "=markdown")
public final class MarkdownFormat extends ProseFormat {
  /** The format. */
  public MarkdownFormat() {
    super(FileKind.MARKDOWN);
  }

  @Override
  List<Segment> segments(SourceText source) {
    FrontMatter front = FrontMatter.of(source);
    return Stream.concat(
            front.segments().stream(), MarkdownReader.read(source.with(front.body())).stream())
        .toList();
  }
}
