package org.coppice.formats.gettext;

import com.ibm.icu.util.ULocale;
import java.nio.charset.Charset;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.Progress;
import org.coppice.formats.common.Compression;
import org.coppice.formats.common.Edits;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.RawLines;
import org.jspecify.annotations.Nullable;

/**
 * Completes a header. A template's is filled in as {@code msginit --no-translator} does (GNU
 * gettext manual, section 6.2). A translator's only gets what it leaves open and cannot do without.
 */
final class PoHeader {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mmxx", Locale.ROOT);

  private final PoText po;
  private final @Nullable String language;
  private final boolean template;
  private String fields;

  /**
   * A file's header.
   *
   * @param language the language of its translations, if that is known
   */
  PoHeader(PoText po, @Nullable String language, boolean template) {
    this.po = po;
    this.language = language;
    this.template = template;
    this.fields = po.header().map(block -> block.entry().forms.get(0)).orElse("");
  }

  /** The file's text with the completed header. */
  String complete(Charset charset, Progress progress) {
    String original = fields;
    boolean needsForms =
        po.messages()
            .anyMatch(block -> block.entry().ids.size() > 1 && block.entry().isUntranslated());
    if (po.header().isEmpty() && !needsForms && !MessageCatalogue.isTemplateName(po.path())) {
      return po.text();
    }
    if (template || po.header().isEmpty()) {
      fillTemplate(charset);
    }
    if (language != null && (template || get("Language").filter(String::isEmpty).isPresent())) {
      set("Language", gettextName(language));
    }
    boolean open = po.catalogue().forms().isEmpty();
    if ((template && language != null)
        || (open && (needsForms || get("Plural-Forms").isPresent()))) {
      Optional<String> forms = Optional.ofNullable(language).flatMap(PluralForms::of);
      if (forms.isEmpty()) {
        progress.warn(
            po.path()
                + ": the plural forms of "
                + (language == null ? "an unnamed language" : language)
                + " are not known, so the header has those of English; check them");
      }
      set("Plural-Forms", forms.orElse(PluralForms.USUAL));
    }
    return fields.equals(original) ? po.text() : rewritten();
  }

  private void fillTemplate(Charset charset) {
    String program = Compression.plainName(po.path()).replaceFirst("\\.\\w+$", "");
    fill("Project-Id-Version", "PACKAGE VERSION", program);
    fill(
        "PO-Revision-Date",
        "YEAR.*",
        get("POT-Creation-Date").orElseGet(() -> DATE.format(OffsetDateTime.now(ZoneOffset.UTC))));
    fill("Last-Translator", "FULL NAME.*", "Automatically generated");
    fill("Language-Team", "LANGUAGE.*", "none");
    fill("MIME-Version", "", "1.0");
    fill("Content-Type", ".*=CHARSET", "text/plain; charset=" + charset.name());
    fill("Content-Transfer-Encoding", "ENCODING", "8bit");
  }

  private void fill(String name, String placeholder, String value) {
    if (get(name).filter(old -> !old.isEmpty() && !old.matches(placeholder)).isEmpty()) {
      set(name, value);
    }
  }

  private Matcher field(String name) {
    return Pattern.compile("(?m)^" + name + ":(.*)").matcher(fields);
  }

  private Optional<String> get(String name) {
    return field(name).results().findFirst().map(found -> found.group(1).strip());
  }

  private void set(String name, String value) {
    String line = name + ": " + value;
    fields =
        get(name).isPresent()
            ? field(name).replaceFirst(Matcher.quoteReplacement(line))
            : fields + (fields.isEmpty() || fields.endsWith("\n") ? "" : "\n") + line + "\n";
  }

  private String rewritten() {
    String newline = Edits.newline(po.text());
    String translation = "msgstr " + PoStrings.quote(fields, newline);
    if (po.header().isEmpty()) {
      return "msgid \"\"" + newline + translation + newline + newline + po.text();
    }
    PoEntry header = po.header().get().entry();
    Edits edits = new Edits(po.text());
    RawLines lines = new RawLines(po.text());
    int start = 0;
    for (int number = 1; number <= header.lastLine; number++) {
      String line = String.valueOf(lines.next());
      if (template && number == header.flagsLine && line.matches("#,\\s*fuzzy\\s*")) {
        edits.replace(
            lines.start(), lines.end() + (po.text().startsWith("\r\n", lines.end()) ? 2 : 1), "");
      }
      start = number == header.firstFormLine ? lines.start() : start;
    }
    edits.replace(start, lines.end(), translation);
    return edits.apply();
  }

  /** A tag as gettext spells it: pt_BR, zh_TW, sr@latin. */
  private static String gettextName(String tag) {
    ULocale locale = ULocale.forLanguageTag(Languages.normalize(tag));
    String region = locale.getCountry();
    String modifier =
        switch (locale.getScript()) {
          case "Latn" -> "latin";
          case "Cyrl" -> "cyrillic";
          default -> locale.getVariant().toLowerCase(Locale.ROOT);
        };
    if (region.isEmpty() && locale.getScript().startsWith("Han")) {
      region = ULocale.addLikelySubtags(locale).getCountry();
    }
    return locale.getLanguage()
        + (region.isEmpty() ? "" : "_" + region)
        + (modifier.isEmpty() ? "" : "@" + modifier);
  }
}
