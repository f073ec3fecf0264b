package org.coppice.formats.splice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.core.plural.IcuMessage;
import org.coppice.core.text.Placeable;
import org.coppice.core.text.Placeables;
import org.coppice.core.text.WhiteSpace;
import org.coppice.formats.splice.Run.Role;

/**
 * A text as a translator sees it, with numbered tags for its markup: {@code <g1>} and {@code </g1>}
 * for a pair, and {@code <x2/>} for what stands alone.
 */
public final class CodedText {
  /** Words or markup. {@code name} tells which opening and closing markup belong together. */
  record Part(Role role, Code code, String name) {
    boolean isSpace() {
      return role == Role.WORDS && WhiteSpace.isBlank(code.added());
    }
  }

  private static final Pattern TAG = Pattern.compile("</?[gx](\\d{1,9})/?>");
  private static final Pattern SPACE_WITHIN =
      Pattern.compile("((?:<g\\d++>)++) ++|(?<! ) ++((?:</g\\d++>)++)");

  private final List<Part> prefix;
  private final List<Part> suffix;
  private final Map<String, Part> tags = new LinkedHashMap<>();
  private final String text;

  /** The body's pairs are well nested. */
  CodedText(List<Part> prefix, List<Part> body, List<Part> suffix) {
    this.prefix = prefix;
    this.suffix = suffix;
    String words =
        body.stream()
            .filter(part -> part.role == Role.WORDS)
            .map(part -> part.code.added())
            .collect(Collectors.joining());
    Set<String> taken =
        TAG.matcher(words).results().map(literal -> literal.group(1)).collect(Collectors.toSet());
    Iterator<String> numbers =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(Integer::toString)
            .filter(n -> !taken.contains(n))
            .iterator();
    Deque<String> open = new ArrayDeque<>();
    StringBuilder shown = new StringBuilder();
    for (Part part : body) {
      if (part.role == Role.WORDS) {
        shown.append(part.code.added());
        continue;
      }
      if (part.role == Role.OPENING) {
        open.push(numbers.next());
      }
      String tag =
          switch (part.role) {
            case OPENING -> "<g" + open.element() + ">";
            case CLOSING -> "</g" + open.pop() + ">";
            default -> "<x" + numbers.next() + "/>";
          };
      tags.put(tag, part);
      shown.append(tag);
    }
    this.text = shown.toString();
  }

  /** A text with no markup. */
  public static CodedText of(String words) {
    return new TextBuilder().words(words).build();
  }

  /** The words and tags. */
  public String text() {
    return text;
  }

  /** Whether there is a letter outside placeholders, tags and addresses. */
  public boolean hasWords() {
    int at = 0;
    for (Placeable placeable : Placeables.in(text)) {
      if (hasLetter(at, placeable.start())) {
        return true;
      }
      at = placeable.end();
    }
    return hasLetter(at, text.length()) || IcuMessage.of(text).isPresent();
  }

  private boolean hasLetter(int start, int end) {
    return text.substring(start, end).codePoints().anyMatch(Character::isLetter);
  }

  /** A translation with the markup back in place, unless it has reordered fixed markup. */
  Optional<List<Run>> restore(String translation, Function<Code, String> markup) {
    String tidy =
        tags.isEmpty()
            ? translation
            : SPACE_WITHIN.matcher(translation).replaceAll(this::spaceOutside);
    List<Part> parts = new ArrayList<>(prefix);
    List<String> order = new ArrayList<>();
    int at = 0;
    for (Matcher tag = TAG.matcher(tidy); tag.find(); ) {
      Part part = tags.get(tag.group());
      if (part != null) {
        parts.add(new Part(Role.WORDS, Code.text(tidy.substring(at, tag.start())), ""));
        parts.add(part);
        order.add(tag.group());
        at = tag.end();
      }
    }
    parts.add(new Part(Role.WORDS, Code.text(tidy.substring(at)), ""));
    parts.addAll(suffix);
    return fixed(order).equals(fixed(tags.keySet()))
        ? Optional.of(
            parts.stream()
                .map(
                    part ->
                        new Run(
                            part.code.isText() ? Role.WORDS : part.role, markup.apply(part.code)))
                .filter(run -> !run.text().isEmpty())
                .toList())
        : Optional.empty();
  }

  /** A space just within a pair moves out, unless the source has it there too. */
  private String spaceOutside(MatchResult found) {
    if (text.contains(found.group())) {
      return found.group();
    }
    return found.group(1) != null ? " " + found.group(1) : found.group(2) + " ";
  }

  private List<String> fixed(Collection<String> order) {
    return order.stream()
        .filter(tag -> Objects.requireNonNull(tags.get(tag)).role == Role.FIXED)
        .toList();
  }

  /** This translation, with the numbers that its source gives to the same markup. */
  public String numberedLike(CodedText source, String file, String sourceFile) {
    Map<String, Deque<String>> free = new HashMap<>();
    source
        .identities(sourceFile)
        .forEach(
            (number, markup) ->
                free.computeIfAbsent(markup, key -> new ArrayDeque<>()).add(number));
    Map<String, String> numbers = new HashMap<>();
    identities(file)
        .forEach(
            (number, markup) ->
                Optional.ofNullable(free.get(markup))
                    .map(Deque::poll)
                    .ifPresent(same -> numbers.put(number, same)));
    // Markup that differs, such as a link to the translated page, takes the numbers that are left.
    Set<String> used = new HashSet<>(numbers.values());
    Iterator<String> rest =
        source.identities(sourceFile).keySet().stream()
            .filter(number -> !used.contains(number))
            .iterator();
    identities(file)
        .keySet()
        .forEach(
            number ->
                numbers.computeIfAbsent(number, own -> rest.hasNext() ? rest.next() : "0" + own));
    return TAG.matcher(text)
        .replaceAll(
            tag ->
                tag.group()
                    .replace(tag.group(1), numbers.getOrDefault(tag.group(1), tag.group(1))));
  }

  private Map<String, String> identities(String file) {
    Map<String, String> markup = new LinkedHashMap<>();
    tags.forEach(
        (tag, part) ->
            markup.merge(
                tag.replaceAll("\\D", ""),
                file.substring(part.code.start(), part.code.end()) + part.code.added(),
                String::concat));
    return markup;
  }
}
