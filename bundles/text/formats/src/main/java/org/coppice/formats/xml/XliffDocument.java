package org.coppice.formats.xml;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coppice.api.Progress;
import org.coppice.api.translate.Quality;
import org.coppice.api.translate.Translation;
import org.coppice.core.text.WhiteSpace;
import org.coppice.formats.common.Blanks;
import org.coppice.formats.common.DocumentWithBlanks;
import org.coppice.formats.common.TextFile;
import org.jspecify.annotations.Nullable;

/** Fills the targets of an XLIFF file that are missing, empty, or new copies of their source. */
final class XliffDocument extends DocumentWithBlanks {
  private static final String STATE = "needs-review-translation";

  private record Gap(XliffUnit.Segment segment, InlineCodes codes, int blank) {}

  private record Unfinished(XliffUnit unit, List<Gap> gaps) {}

  private final TextFile file;
  private final String text;
  private final String language;
  private final Blanks blanks;
  private final List<Unfinished> units = new ArrayList<>();

  XliffDocument(
      TextFile file, String text, int obsolete, @Nullable String language, Progress progress)
      throws IOException {
    this.file = file;
    this.text = text;
    this.language = language == null ? "und" : language.replaceAll("[^A-Za-z0-9]", "-");
    this.blanks = new Blanks(file.path(), progress);
    blanks.countObsolete(obsolete);
    XliffUnit.scan(XmlInput.document(file, text, progress), this::inspect);
    units.stream()
        .map(one -> one.unit().targetLanguage())
        .distinct()
        .forEach(declared -> blanks.checkLanguage(declared, language));
  }

  private void inspect(XliffUnit unit) {
    List<Gap> gaps = new ArrayList<>();
    for (XliffUnit.Segment segment : unit.segments()) {
      InlineCodes codes = new InlineCodes(text);
      String source = codes.render(segment.source());
      if (!unit.isTranslatable() || WhiteSpace.isBlank(source)) {
        continue;
      }
      if (isOpen(unit, segment, source)) {
        gaps.add(new Gap(segment, codes, blanks.add(source, unit.usage())));
      } else if (segment.target() != null && !segment.target().isBlank()) {
        blanks.countKept();
      } else {
        blanks.countPassed();
      }
    }
    if (!gaps.isEmpty()) {
      units.add(new Unfinished(unit, gaps));
    }
  }

  private boolean isOpen(XliffUnit unit, XliffUnit.Segment segment, String source) {
    Element target = segment.target();
    if (unit.tradosAttribute(segment, "locked").equals("true")) {
      return false;
    }
    if (target == null) {
      return lacksTarget(unit);
    }
    return target.isBlank()
        || (XliffUnit.UNTOUCHED.contains(unit.state())
            && new InlineCodes(text).render(target).equals(source));
  }

  private static boolean lacksTarget(XliffUnit unit) {
    return unit.target() == null || unit.target().isBlank();
  }

  @Override
  protected Blanks blanks() {
    return blanks;
  }

  @Override
  public void write(List<String> translations, OutputStream out) throws IOException {
    write(translations, Collections.nCopies(translations.size(), Translation.Origin.MACHINE), out);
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
    Markup markup = new Markup(text);
    CharsetEncoder encoder = file.charset().newEncoder();
    Element withoutLanguage = null;
    XliffNotes notes = new XliffNotes(markup, encoder);
    for (Unfinished one : units) {
      Map<XliffUnit.Segment, String> filled = new LinkedHashMap<>();
      for (Gap gap : one.gaps()) {
        blanks
            .filled(gap.blank(), translations)
            .ifPresent(result -> filled.put(gap.segment(), gap.codes().restore(result, encoder)));
      }
      XliffUnit unit = one.unit();
      if (!filled.isEmpty()) {
        Translation.Origin origin =
            one.gaps().stream()
                .filter(gap -> filled.containsKey(gap.segment()))
                .map(gap -> origins.get(gap.blank()))
                .reduce(Translation.Origin::and)
                .orElseThrow();
        fill(unit, filled, origin, markup);
        notes.add(
            unit,
            origin,
            one.gaps().stream()
                .filter(gap -> filled.containsKey(gap.segment()))
                .map(gap -> qualities.get(gap.blank()))
                .reduce(Quality::and)
                .orElseThrow());
        if (unit.isVersion2() && unit.holder().inherited("trgLang") == null) {
          withoutLanguage = unit.holder().root();
        }
      }
    }
    notes.finish();
    if (withoutLanguage != null) {
      markup.setAttribute(withoutLanguage, "trgLang", language); // XLIFF 2 requires it.
    }
    file.write(markup.edits().apply(), out);
  }

  private void fill(
      XliffUnit unit,
      Map<XliffUnit.Segment, String> filled,
      Translation.Origin origin,
      Markup markup) {
    Element target = unit.target();
    if (unit.isVersion2()) {
      markup.setAttribute(unit.holder(), "state", "translated");
      markup.setAttribute(
          unit.holder(),
          "subState",
          XliffUnit.OURS + origin.description().replace("%", "").replace(' ', '-'));
    } else if (target != null) {
      markup.setAttribute(target, "state", STATE);
      markup.setAttribute(target, "state-qualifier", qualifier(origin));
    }
    if (unit.holder().attribute("approved").equals("yes")) {
      markup.setAttribute(unit.holder(), "approved", "no");
    }
    Element source = unit.holder().child("seg-source").orElse(unit.source());
    if (target == null) {
      markup.addAfter(source, newTarget(unit, content(unit, filled), origin));
    } else if (lacksTarget(unit)) {
      markup.setContent(target, content(unit, filled));
    } else {
      filled.forEach(
          (segment, xml) -> markup.setContent(Objects.requireNonNull(segment.target()), xml));
    }
  }

  private static String qualifier(Translation.Origin origin) {
    return switch (origin.kind()) {
      case CORRECTION -> "x-correction";
      case EXACT -> "exact-match";
      case REPAIRED -> "fuzzy-match";
      case MACHINE -> "mt-suggestion";
    };
  }

  /** The source's content, with the translations in place of its segments. */
  private String content(XliffUnit unit, Map<XliffUnit.Segment, String> filled) {
    Markup copy = new Markup(text);
    unit.segments()
        .forEach(segment -> copy.setContent(segment.source(), filled.getOrDefault(segment, "")));
    return copy.content(unit.source());
  }

  private static String newTarget(XliffUnit unit, String content, Translation.Origin origin) {
    String name = unit.source().qualify("target");
    String attributes =
        unit.isVersion2()
            ? unit.source().attribute("xml:space").equals("preserve")
                ? " xml:space=\"preserve\""
                : ""
            : " state=\"" + STATE + "\" state-qualifier=\"" + qualifier(origin) + '"';
    return "<" + name + attributes + ">" + content + "</" + name + ">";
  }
}
