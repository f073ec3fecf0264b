package org.coppice.memory;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.corpus.Usage;
import org.coppice.api.translate.Translation.Origin;
import org.coppice.core.layer.Plain;
import org.coppice.core.layer.PlainPair;
import org.coppice.core.layer.TextLayer;
import org.coppice.core.text.Fidelity;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WhiteSpace;
import org.jspecify.annotations.Nullable;

/**
 * Translations that people have given for the same words. Of several, it prefers in turn: the right
 * plural form, the newest correction that is not for another context, the same context, any other
 * correction, the same markup, the latest date, the most frequent, and the first. Thread-safe.
 */
public final class ExactMatches {
  /** The forms that a message without a plural can stand for. */
  private static final Set<String> PLAIN_FORMS = Set.of("", "one", "other");

  /** The same words, but perhaps not the right endings. */
  private static final Origin OTHER_FORM = Origin.repaired(99);

  /**
   * An entry that fits.
   *
   * @param written the whole pair that it is from
   * @param plain the part of that which fits, lifted
   */
  public record Match(TextPair written, PlainPair plain, Origin origin, boolean correction) {}

  private final Map<Long, List<MemoryEntry>> corrections = new HashMap<>();
  private final @Nullable TranslationMemory memory;
  private final TextLayer layer;

  /**
   * Matches from corrections and from a memory.
   *
   * @param corrections oldest first
   */
  public ExactMatches(
      List<TextPair> corrections, @Nullable TranslationMemory memory, TextLayer layer) {
    this.memory = memory;
    this.layer = layer;
    for (int i = 0; i < corrections.size(); i++) {
      for (MemoryEntry.Heading heading : MemoryEntry.headings(corrections.get(i), layer)) {
        this.corrections
            .computeIfAbsent(heading.key(), unused -> new ArrayList<>())
            .add(new MemoryEntry(corrections.get(i), heading.paragraph(), 1, i + 1));
      }
    }
  }

  /** Whether there is nothing to find. */
  public boolean isEmpty() {
    return memory == null && corrections.isEmpty();
  }

  /**
   * The best entry for a text, if that was written just as the text is. Its translation is on one
   * line if the text is. A training pair with other placeholders or tags in its translation is
   * passed over.
   */
  public Optional<Match> verbatim(String text, Usage usage, Predicate<Match> allowed) {
    if (isEmpty()) {
      return Optional.empty();
    }
    UnaryOperator<String> spaced = hasColumns(text) ? WhiteSpace::strip : WhiteSpace::collapse;
    String wanted = spaced.apply(text);
    Predicate<TextPair> same = pair -> spaced.apply(pair.source()).equals(wanted);
    List<MemoryEntry> entries = entries(text);
    if (entries.stream().map(MemoryEntry::pair).noneMatch(same)) {
      return Optional.empty();
    }
    String plain = layer.lift(text).whole().text();
    List<MemoryEntry> rivals = new ArrayList<>(entries(plain));
    rivals.addAll(entries);
    return ranked(rivals, usage, same)
        .filter(
            match ->
                same.test(match.written())
                    ? match.correction()
                        || Fidelity.toCodeIn(text).isKeptBy(match.written().target())
                    : fits(match, plain::equals))
        .filter(allowed)
        .findFirst()
        .filter(match -> same.test(match.written()))
        .map(match -> laidOutLike(text, match));
  }

  /** In such a text, white space is layout, so an entry with other spacing is not the same text. */
  private static boolean hasColumns(String text) {
    String content = WhiteSpace.strip(text);
    return content.contains("\t") || content.contains("   ");
  }

  private static Match laidOutLike(String text, Match match) {
    String target = match.written().target();
    boolean keepsSpacing = text.contains("\n") || (hasColumns(text) && !target.contains("\n"));
    target = keepsSpacing ? WhiteSpace.strip(target) : String.join(" ", Tokens.split(target));
    return new Match(
        match.written().withTexts(text, target), match.plain(), match.origin(), match.correction());
  }

  /**
   * The best entry with the words of a lifted text. Failing that, its initial may differ in case,
   * or any letter if the text was all in capitals.
   */
  public Optional<Match> find(Plain source, Usage usage, Predicate<Match> allowed) {
    String text = source.text();
    List<MemoryEntry> entries = entries(text);
    Stream<Predicate<String>> tests =
        Stream.of(
            text::equals,
            other ->
                layer.liftsTrainingText()
                    && other.equalsIgnoreCase(text)
                    && (source.isAllCaps() || other.regionMatches(1, text, 1, text.length() - 1)));
    return tests
        .flatMap(
            test ->
                ranked(entries, usage, pair -> false)
                    .filter(match -> fits(match, test) && allowed.test(match))
                    .findFirst()
                    .stream())
        .findFirst();
  }

  /** The best entry with the words of a lifted text, whatever their case and spacing. */
  public Optional<Match> findLoosely(String text, Usage usage) {
    long key = MemoryEntry.key(text);
    return ranked(entries(text), usage, pair -> false)
        .filter(match -> fits(match, other -> MemoryEntry.key(other) == key))
        .findFirst();
  }

  private static boolean fits(Match match, Predicate<String> source) {
    PlainPair plain = match.plain();
    return source.test(plain.source().text())
        && plain.hasSameSlots()
        && !plain.target().text().isEmpty();
  }

  private List<MemoryEntry> entries(String text) {
    List<MemoryEntry> entries =
        new ArrayList<>(corrections.getOrDefault(MemoryEntry.key(text), List.of()));
    entries.addAll(memory == null ? List.of() : memory.entries(text));
    return entries;
  }

  private Stream<Match> ranked(List<MemoryEntry> entries, Usage wanted, Predicate<TextPair> same) {
    Predicate<MemoryEntry> inContext =
        entry -> entry.pair().usage().context().equals(wanted.context());
    Predicate<MemoryEntry> general = entry -> entry.pair().usage().context().isEmpty();
    Comparator<MemoryEntry> merit =
        Comparator.comparing((MemoryEntry entry) -> hasForm(entry, wanted))
            .thenComparingInt(entry -> inContext.or(general).test(entry) ? entry.correction() : 0)
            .thenComparing(inContext::test)
            .thenComparingInt(MemoryEntry::correction)
            .thenComparing(entry -> same.test(entry.pair()))
            .thenComparing(entry -> Objects.requireNonNullElse(entry.pair().date(), Instant.MIN))
            .thenComparingInt(MemoryEntry::votes)
            .thenComparing(general::test);
    return entries.stream().sorted(merit.reversed()).map(entry -> match(entry, wanted));
  }

  private Match match(MemoryEntry entry, Usage wanted) {
    boolean correction = entry.correction() > 0;
    Origin origin = correction ? Origin.CORRECTION : Origin.EXACT;
    boolean right = hasForm(entry, wanted) || wanted.plural().isEmpty();
    return new Match(entry.pair(), entry.lift(layer), right ? origin : OTHER_FORM, correction);
  }

  private static boolean hasForm(MemoryEntry entry, Usage wanted) {
    String form = entry.pair().usage().plural();
    return form.equals(wanted.plural())
        || (form.isEmpty() && PLAIN_FORMS.contains(wanted.plural()))
        || (wanted.plural().isEmpty() && PLAIN_FORMS.contains(form));
  }
}
