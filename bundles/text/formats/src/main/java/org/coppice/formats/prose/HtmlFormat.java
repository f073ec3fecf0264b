package org.coppice.formats.prose;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.text.DocumentFormat;
import org.coppice.formats.common.Edits;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.TextFile;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.SourceText;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** HTML pages, fragments and templates. */
@Component(
    service = {CorpusFormat.class, DocumentFormat.class},
    property = Services.NAME + "=html")
public final class HtmlFormat extends ProseFormat {
  private static final Pattern ENCODING =
      Pattern.compile(
          "(?i)(?:<meta\\s[^>]{0,200}?charset|<\\?xml\\s[^>]{0,200}?encoding)\\s*=\\s*[\"']?([\\w.:-]+)");
  private static final Pattern PAGE = Pattern.compile("(?i)<html[\\s>]");

  /** The format. */
  public HtmlFormat() {
    super(FileKind.HTML);
  }

  /**
   * A browser has to guess the encoding of a page that declares none, and ASCII suits any guess.
   */
  @Override
  SourceText load(Path file, @Nullable Charset named, Progress progress) throws IOException {
    SourceText source =
        SourceText.read(TextFile.of(file, named, ENCODING, progress), SourceText.NUMERIC);
    return PAGE.matcher(source.text()).find() && !ENCODING.matcher(source.text()).find()
        ? source.stayingAscii()
        : source;
  }

  @Override
  SourceText inLanguage(SourceText source, String language) {
    Matcher page = PAGE.matcher(source.text());
    int end = page.find() ? source.text().indexOf('>', page.start()) : -1;
    Edits edits = new Edits(source.text());
    Element html = HtmlReader.parse(source.text().substring(0, end + 1)).child(0);
    for (String name : List.of("lang", "xml:lang")) {
      Range value = html.attributes().sourceRange(name).valueRange();
      if (value.isTracked() && html.attr(name).matches("[\\w-]+")) {
        edits.replace(value.startPos(), value.endPos(), language);
      }
    }
    return source.with(edits.apply());
  }

  @Override
  List<Segment> segments(SourceText source) {
    FrontMatter front = FrontMatter.of(source);
    return Stream.concat(front.segments().stream(), HtmlReader.read(front.body(), 0).stream())
        .toList();
  }
}
