package org.coppice.formats.resource;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.formats.common.Blanks;
import org.coppice.formats.common.DocumentWithBlanks;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.Splice;
import org.jspecify.annotations.Nullable;

/** Fills in an existing translated resource file, or makes one with its source's layout. */
final class ResourceDocument extends DocumentWithBlanks {
  /**
   * The file to be written.
   *
   * @param language the tag that a new file names its language by
   * @param overlay whether a new file leaves out all that is no text, as the source supplies it
   */
  record Target(@Nullable Resource existing, @Nullable String language, boolean overlay) {}

  private final ResourceFormat format;
  private final Resource source;
  private final Resource frame;
  private final Target target;
  private final Progress progress;
  private final Blanks blanks;
  private final List<Segment> segments = new ArrayList<>();
  private final Function<DraftWriter, String> layout;

  ResourceDocument(
      ResourceFormat format,
      Resource source,
      Target target,
      Wanted.Finder finder,
      Progress progress) {
    this.format = format;
    this.source = source;
    this.target = target;
    this.progress = progress;
    this.frame = Objects.requireNonNullElse(target.existing(), source);
    this.blanks = new Blanks(source.source().file().path(), progress);
    if (target.existing() != null) {
      layout = new Update(source, frame, finder, blanks, segments)::write;
    } else {
      List<Wanted> wanted =
          finder.in(source.root()).stream()
              .filter(entry -> !target.overlay() || entry.source().countTexts() > 0)
              .toList();
      Draft root =
          new Draft(
              new Wanted(source.root(), "", null, 0),
              -1,
              List.of(),
              Draft.of(wanted, "", finder, blanks, segments));
      layout = writer -> writer.entry(root, false);
    }
  }

  @Override
  protected Blanks blanks() {
    return blanks;
  }

  @Override
  public void write(List<String> translations, OutputStream out) throws IOException {

    Splice original = new Splice(source.text());
    List<Optional<String>> values =
        IntStream.range(0, segments.size())
            .mapToObj(i -> segments.get(i).written(blanks, i, translations, original))
            .toList();
    String text =
        layout.apply(new DraftWriter(source, values, target.language(), target.existing() != null));
    if (!text.equals(frame.text())) {
      text = format.declare(text, source.text());
      check(text);
    }
    frame.source().write(text, out, progress);
  }

  /** Layouts that do not mix, such as YAML's two styles, must not cost a user the file. */
  private void check(String text) throws IOException {
    try {
      format.parse(frame.source().with(text), Progress.SILENT);
    } catch (CoppiceException e) {
      throw new CoppiceException(
          frame.source().file().path()
              + ": the translations do not fit its layout, so nothing is written; reformat it with one entry a line",
          e);
    }
  }
}
