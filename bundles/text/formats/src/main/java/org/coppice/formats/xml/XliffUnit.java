package org.coppice.formats.xml;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.api.corpus.Usage;
import org.jspecify.annotations.Nullable;

/**
 * A source with its target: a {@code <trans-unit>} of XLIFF 1, or a {@code <segment>} of XLIFF 2.
 *
 * @param holder that element
 * @param source the {@code <seg-source>} if the unit is segmented, else the {@code <source>}
 */
record XliffUnit(Element holder, Element source, @Nullable Element target) {
  /** Starts the subState that marks our output in XLIFF 2. */
  static final String OURS = "coppice:";

  /** The states in which a target may be a mere copy of its source. */
  static final Set<String> UNTOUCHED = Set.of("new", "needs-translation", "initial");

  private static final Set<String> CONFIRMED = Set.of("translated", "final", "signed-off");
  private static final Pattern UNCONFIRMED = Pattern.compile("new|needs-.*");
  private static final Pattern GUESSED = Pattern.compile("fuzzy-match|mt-suggestion|leveraged-mt");

  /** One sentence of a unit, or all of it. */
  record Segment(Element source, @Nullable Element target) {}

  static void scan(XmlInput input, Consumer<XliffUnit> units) throws IOException {
    XmlScanner.scan(
        input,
        "xliff",
        Set.of("trans-unit", "unit"),
        unit -> {
          Stream<Element> holders =
              unit.name.equals("unit")
                  ? unit.elements().filter(child -> child.name.equals("segment"))
                  : Stream.of(unit);
          holders.forEach(holder -> of(holder).ifPresent(units));
        });
  }

  /** A target that ignores its source's segments is paired with the whole source. */
  private static Optional<XliffUnit> of(Element holder) {
    Element target = holder.child("target").orElse(null);
    boolean whole = target != null && marks(target).isEmpty() && !target.isBlank();
    return holder
        .child("seg-source")
        .filter(segmented -> !whole && !marks(segmented).isEmpty())
        .or(() -> holder.child("source"))
        .map(source -> new XliffUnit(holder, source, target));
  }

  private static List<Element> marks(Element parent) {
    return parent
        .descendants()
        .filter(mark -> mark.name.equals("mrk") && mark.attribute("mtype").equals("seg"))
        .toList();
  }

  boolean isVersion2() {
    return holder.name.equals("segment");
  }

  boolean isSegmented() {
    return source.name.equals("seg-source");
  }

  List<Segment> segments() {
    if (!isSegmented()) {
      return List.of(new Segment(source, target));
    }
    Map<String, Element> targets = new HashMap<>();
    if (target != null) {
      marks(target).forEach(mark -> targets.put(mark.attribute("mid"), mark));
    }
    return marks(source).stream()
        .map(mark -> new Segment(mark, targets.remove(mark.attribute("mid"))))
        .toList();
  }

  /** The unit's name or gettext context, and its width if that is given in characters. */
  Usage usage() {
    Element unit = isVersion2() ? Objects.requireNonNull(holder.parent) : holder;
    String context =
        unit.descendants()
            .filter(one -> one.attribute("context-type").matches("x-(gettext|po)-msgctxt"))
            .map(Element::text)
            .findFirst()
            .orElse(unit.attribute(isVersion2() ? "name" : "resname"));
    String width = String.valueOf(unit.inherited("maxwidth"));
    boolean limited =
        "char".equals(unit.inherited("size-unit"))
            && width.matches("\\d{1,9}")
            && segments().size() == 1;
    return new Usage(context, "", limited ? Integer.parseInt(width) : 0);
  }

  boolean isTranslatable() {
    return !"no".equals(holder.inherited("translate"));
  }

  @Nullable String sourceLanguage() {
    return known(holder.inherited(isVersion2() ? "srcLang" : "source-language"));
  }

  @Nullable String targetLanguage() {
    String declared = holder.inherited(isVersion2() ? "trgLang" : "target-language");
    return known(declared != null || target == null ? declared : target.attributes.get("xml:lang"));
  }

  private static @Nullable String known(@Nullable String tag) {
    return "und".equals(tag) ? null : tag;
  }

  String state() {
    return isVersion2()
        ? holder.attribute("state")
        : target == null ? "" : target.attribute("state");
  }

  /** Whether the file says that no person has confirmed the segment's translation. */
  boolean isFuzzy(Segment segment) {
    if (isVersion2()) {
      return state().equals("initial")
          || (state().equals("translated") && holder.attribute("subState").startsWith(OURS));
    }
    if (CONFIRMED.contains(state()) || holder.attribute("approved").equals("yes")) {
      return UNCONFIRMED.matcher(state()).matches();
    }
    String confidence = tradosAttribute(segment, "conf");
    if (!confidence.isEmpty()) {
      return confidence.equals("Draft") || confidence.startsWith("Rejected");
    }
    return UNCONFIRMED.matcher(state()).matches()
        || (target != null && GUESSED.matcher(target.attribute("state-qualifier")).matches());
  }

  /** What an SDLXLIFF file says of a segment. */
  String tradosAttribute(Segment segment, String attribute) {
    return holder.child("seg-defs").stream()
        .flatMap(Element::elements)
        .filter(definition -> definition.attribute("id").equals(segment.source().attribute("mid")))
        .map(definition -> definition.attribute(attribute))
        .findFirst()
        .orElse("");
  }
}
