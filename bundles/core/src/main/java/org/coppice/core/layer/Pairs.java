package org.coppice.core.layer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.core.text.Placeable;
import org.coppice.core.text.Placeables;
import org.coppice.core.text.WhiteSpace;

/** Finds what encloses words: tags, the links and emphasis of light markup, and quotes. */
final class Pairs {
  private static final Set<String> BLOCKS =
      Set.of(
          "p",
          "div",
          "br",
          "hr",
          "li",
          "ul",
          "ol",
          "dl",
          "dt",
          "dd",
          "table",
          "tr",
          "td",
          "th",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "blockquote",
          "html",
          "body");

  /** In each of these patterns, the group {@code words} is what the pair holds. */
  private static final Pattern LINK =
      Pattern.compile(
          "!?\\[(?<words>[^\\[\\]]{1,500}+)]\\((?:[^\\s()]|\\([^\\s()]{0,99}+\\)){1,999}+(?: \"[^\"]{0,200}+\")?\\)");

  private static final Pattern REFERENCE =
      Pattern.compile("(?::[a-z:]{2,20}:)?`(?<words>[^`<>]{1,200}) <[^`<>\\s]{1,500}+>`_{0,2}+");
  private static final Pattern EMPHASIS =
      Pattern.compile(
          "(?<![\\p{L}\\d*_~])(\\*{1,3}+|_|~~)(?<words>[\\p{L}%{][^*_~\\n]{0,500}+)(?<![\\s/])\\1(?![\\p{L}\\d*_~])");

  /** Each opening quote, followed by those that may close it. */
  private static final List<String> QUOTES =
      List.of("\"\"", "''", "`'", "“”", "‘’", "„“”\"", "‚‘’", "«»", "»«", "‹›", "›‹", "「」", "『』");

  private static final int LONGEST_QUOTE = 1000;

  private Pairs() {}

  static void claimLinks(Claims claims) {
    if (claims.hasAny("]`")) {
      claim(claims, LINK);
      claim(claims, REFERENCE);
    }
  }

  static void claimEmphasis(Claims claims) {
    if (claims.hasAny("*_~")) {
      claim(claims, EMPHASIS);
    }
  }

  private static void claim(Claims claims, Pattern pattern) {
    for (Matcher match = pattern.matcher(claims.text()); match.find(); ) {
      claims.pair(
          new Range(match.start(), match.start("words")),
          new Range(match.end("words"), match.end()),
          false);
    }
  }

  static boolean isBlock(String markup) {
    return Placeables.in(markup).stream()
        .anyMatch(tag -> tag.kind() == Placeable.Kind.OPENING_TAG && isBlock(tag));
  }

  private static boolean isBlock(Placeable tag) {
    return BLOCKS.contains(tag.tagName().toLowerCase(Locale.ROOT));
  }

  /**
   * Claims the tags that pair up.
   *
   * @param pairsBlocks whether those that part paragraphs are pairs too, rather than breaks
   */
  static void claimTags(Claims claims, boolean pairsBlocks) {
    Map<String, Deque<Placeable>> open = new HashMap<>();
    for (Placeable tag : claims.placeables()) {
      if (!tag.text().startsWith("<") || !claims.isFree(tag.start(), tag.end())) {
        continue;
      }
      Deque<Placeable> same = open.computeIfAbsent(tag.tagName(), name -> new ArrayDeque<>());
      if (!pairsBlocks && isBlock(tag)) {
        claims.add(tag.start(), tag.end(), Claims.Role.BREAK);
      } else if (tag.kind() == Placeable.Kind.OPENING_TAG) {
        same.push(tag);
      } else if (tag.kind() == Placeable.Kind.CLOSING_TAG && !same.isEmpty()) {
        Placeable opening = same.pop();
        claims.pair(
            new Range(opening.start(), opening.end()), new Range(tag.start(), tag.end()), false);
      }
    }
  }

  /** Claims quotes with the spaces inside them, as French has. */
  static void claimQuotes(Claims claims) {
    String text = claims.text();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (Character.isLetterOrDigit(c)
          || c == ' '
          || (c != '「' && c != '『' && isWord(text, at - 1))) {
        continue;
      }
      for (String quote : QUOTES) {
        if (quote.charAt(0) == c && claims.isFree(at, at + 1)) {
          claimQuote(claims, at, quote.substring(1));
        }
      }
    }
  }

  private static void claimQuote(Claims claims, int start, String closers) {
    String text = claims.text();
    boolean spaced = text.charAt(start) == '«' || text.charAt(start) == '‹';
    int from = start + (spaced && isSpace(text, start + 1) ? 2 : 1);
    for (int at = from + 1; at < Math.min(text.length(), start + LONGEST_QUOTE); at++) {
      char c = text.charAt(at);
      if (closers.indexOf(c) >= 0 && (c == '」' || c == '』' || !isWord(text, at + 1))) {
        int to = spaced && isSpace(text, at - 1) ? at - 1 : at;
        if (from >= to || isSpace(text, from) || isSpace(text, to - 1)) {
          return;
        }
        if (claims.isFree(to, at + 1)) {
          claims.pair(new Range(start, from), new Range(to, at + 1), true);
          return;
        }
      }
    }
  }

  /** Whether a letter or digit stands here, of a script that puts spaces between words. */
  static boolean isWord(String text, int at) {
    return at >= 0
        && at < text.length()
        && text.charAt(at) < 0x2E80
        && Character.isLetterOrDigit(text.charAt(at));
  }

  private static boolean isSpace(String text, int at) {
    return at < text.length() && WhiteSpace.is(text.charAt(at));
  }
}
