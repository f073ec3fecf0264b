package org.coppice.formats.gettext;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.Progress;
import org.coppice.api.translate.Quality;
import org.coppice.api.translate.Translation;
import org.coppice.formats.common.Blanks;
import org.coppice.formats.common.DocumentWithBlanks;
import org.coppice.formats.common.Edits;
import org.coppice.formats.common.Notes;
import org.coppice.formats.common.RawLines;
import org.coppice.formats.common.TextFile;
import org.jspecify.annotations.Nullable;

/** Fills the empty entries of a PO file, and flags them as fuzzy. */
final class PoDocument extends DocumentWithBlanks {
  private static final Pattern NO_CHARSET = Pattern.compile("(?<=charset=)CHARSET(?=\\\\n)");

  private static final Pattern OBSOLETE = Pattern.compile("(?m)^#~\\s*msgid\\b");

  private record Gap(PoEntry entry, int firstBlank, List<MessageForms.Form> forms) {}

  private final TextFile file;
  private final Progress progress;
  private final String text;
  private final String newline;
  private final IntArrayList starts = IntArrayList.of(0);
  private final IntArrayList ends = IntArrayList.of(0);
  private final Blanks blanks;
  private final List<Gap> gaps = new ArrayList<>();

  /**
   * A catalogue whose header is complete.
   *
   * @param file gives the name and the encoding
   * @param language the translator's target language
   */
  PoDocument(TextFile file, String text, @Nullable String language, Progress progress) {
    this.file = file;
    this.progress = progress;
    this.text = text;
    newline = Edits.newline(text);
    blanks = new Blanks(file.path(), progress);
    MessageCatalogue catalogue = new MessageCatalogue(file.path(), "");
    MessageForms forms = catalogue.messageForms(language);
    RawLines lines = new RawLines(text);
    PoParser parser = new PoParser(file.path(), () -> nextLine(lines));
    for (PoEntry entry = parser.next(); entry != null; entry = parser.next()) {
      if (entry.isHeader()) {
        catalogue = new MessageCatalogue(file.path(), entry.forms.get(0));
        forms = catalogue.messageForms(language);
      } else if (!entry.isUntranslated()) {
        blanks.countKept();
      } else if (entry.isCredits() || entry.ids.get(0).isEmpty()) {
        blanks.countPassed();
      } else {
        addGap(
            entry,
            forms.of(entry.context, entry.ids, catalogue.forms().orElse(entry.forms.size())));
      }
    }
    blanks.countObsolete((int) OBSOLETE.matcher(text).results().count());
    blanks.checkLanguage(catalogue.language(), language);
  }

  private void addGap(PoEntry entry, List<MessageForms.Form> forms) {
    int first =
        blanks.add(
            forms.stream().map(form -> entry.apostrophes().read(form.source())).toList(),
            forms.stream().map(MessageForms.Form::usage).toList());
    gaps.add(new Gap(entry, first, forms));
  }

  private @Nullable String nextLine(RawLines lines) {
    String line = lines.next();
    starts.add(lines.start());
    ends.add(lines.end());
    return line;
  }

  @Override
  protected Blanks blanks() {
    return blanks;
  }

  @Override
  public void write(List<String> translations, OutputStream out) throws IOException {
    write(translations, List.of(), out);
  }

  @Override
  public void write(List<String> translations, List<Translation.Origin> origins, OutputStream out)
      throws IOException {
    write(translations, origins, Collections.nCopies(translations.size(), Quality.UNKNOWN), out);
  }

  @Override
  public void write(
      List<String> translations,
      List<Translation.Origin> origins,
      List<Quality> qualities,
      OutputStream out)
      throws IOException {
    Edits edits = new Edits(text);
    gaps.forEach(gap -> fill(gap, translations, origins, qualities, edits));
    String filled = edits.apply();
    if (!StandardCharsets.US_ASCII.newEncoder().canEncode(filled) && !filled.equals(text)) {
      filled = NO_CHARSET.matcher(filled).replaceFirst(file.charset().name());
    }
    if (file.charset().newEncoder().canEncode(filled)) {
      file.write(filled, out);
      return;
    }
    progress.warn(
        file.path() + ": " + file.charset() + " cannot hold the translations, so this is UTF-8");
    Edits header = new Edits(filled);
    Matcher charset = MessageCatalogue.CHARSET.matcher(filled);
    if (charset.find()) {
      header.replace(charset.start(1), charset.end(1), "UTF-8");
    }
    out.write(header.apply().getBytes(StandardCharsets.UTF_8));
  }

  private void fill(
      Gap gap,
      List<String> translations,
      List<Translation.Origin> origins,
      List<Quality> qualities,
      Edits edits) {
    PoEntry entry = gap.entry();
    List<String> filled = new ArrayList<>();
    for (int i = 0; i < gap.forms().size(); i++) {
      Optional<String> translation = blanks.filled(gap.firstBlank() + i, translations);
      if (translation.isEmpty()) {
        return;
      }
      if (entry.isFormat()
          && !PoStrings.directives(translation.get())
              .equals(PoStrings.directives(gap.forms().get(i).source()))) {
        blanks.refuse(gap.firstBlank() + i);
        return;
      }
      filled.add(entry.apostrophes().write(translation.get()));
    }
    if (!origins.isEmpty()) {
      Quality quality =
          qualities.subList(gap.firstBlank(), gap.firstBlank() + filled.size()).stream()
              .reduce(Quality::and)
              .orElse(Quality.UNKNOWN);
      origins.subList(gap.firstBlank(), gap.firstBlank() + filled.size()).stream()
          .reduce(Translation.Origin::and)
          .ifPresent(origin -> note(entry, Notes.of(origin, quality), edits));
    }
    if (entry.flagsLine == 0) {
      edits.insert(starts.getInt(entry.bodyLine), "#, fuzzy" + newline);
    } else if (!entry.flags.contains("fuzzy")) {
      edits.insert(text.indexOf('#', starts.getInt(entry.flagsLine)) + 1, ", fuzzy");
    }
    edits.replace(
        starts.getInt(entry.firstFormLine),
        ends.getInt(entry.lastLine),
        entry.ids.size() == 1
            ? "msgstr " + PoStrings.quote(filled.get(0), newline)
            : forms(filled));
  }

  private void note(PoEntry entry, String words, Edits edits) {
    String note = PoEntry.ORIGIN_NOTE + words;
    if (entry.originLine == 0) {
      edits.insert(starts.getInt(entry.notesEndLine), note + newline);
    } else {
      edits.replace(starts.getInt(entry.originLine), ends.getInt(entry.originLine), note);
    }
  }

  private String forms(List<String> filled) {
    StringJoiner forms = new StringJoiner(newline);
    for (int i = 0; i < filled.size(); i++) {
      forms.add("msgstr[" + i + "] " + PoStrings.quote(filled.get(i), newline));
    }
    return forms.toString();
  }
}
