package org.coppice.tokenizer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.api.text.TextCodec;
import org.coppice.core.text.Placeables;

/**
 * The codec of the {@code unicode} tokenizer. It loses nothing but the kind and amount of space.
 */
final class UnicodeCodec implements TextCodec {
  /** A menu item with its access key marked: "E&xit", "_Open". */
  private static final Pattern ACCESS_KEY =
      Pattern.compile("\\p{L}+&\\p{Ll}+|_\\p{Lu}\\p{Ll}+|\\p{Lu}\\p{Ll}*_\\p{Ll}+");

  private final Spacing spacing;
  private final Truecaser truecaser;
  private final SentenceSplitter sentences;
  private final IcuVersion icu;

  UnicodeCodec(Habits habits, IcuVersion icu) {
    this.icu = icu;
    spacing = new Spacing(habits.unspaced());
    truecaser = new Truecaser(habits);
    sentences = new SentenceSplitter(habits);
  }

  @Override
  public List<String> tokenize(String line) {
    List<Piece> pieces = Splitter.split(line);
    truecaser.truecase(pieces);
    return spacing.mark(pieces);
  }

  @Override
  public List<String> tokenize(String line, Predicate<String> known) {
    List<String> tokens = new ArrayList<>();
    for (String token : tokenize(line)) {
      tokens.addAll(known.test(token) ? List.of(token) : respell(token, known));
    }
    return tokens;
  }

  @Override
  public List<String> tokenizePhrase(String phrase) {
    return spacing.mark(Splitter.split(phrase));
  }

  @Override
  public String text(String token) {
    return Marks.text(token);
  }

  @Override
  public String detokenize(List<String> tokens, String source) {
    List<Piece> pieces = spacing.unmark(tokens);
    truecaser.recase(pieces, Splitter.split(source));
    StringBuilder line = new StringBuilder();
    for (Piece piece : pieces) {
      line.append(line.isEmpty() || piece.glued() ? "" : " ").append(piece.text());
    }
    return line.toString();
  }

  @Override
  public List<String> sentences(String paragraph) {
    return sentences.split(paragraph);
  }

  @Override
  public Map<String, String> libraries() {
    return Map.of("ICU", icu.number());
  }

  /**
   * Tries an unknown token without its marks or access key, in another case, and as the parts of a
   * compound.
   */
  private List<String> respell(String token, Predicate<String> known) {
    String text = Marks.text(token);
    Shape shape = Shape.of(text);
    if (shape == Shape.CLOSING && token.equals(Marks.SPACE + text) && known.test(text)) {
      return List.of(text);
    }
    if (ACCESS_KEY.matcher(text).matches()) {
      String mark = text.contains("&") ? "&" : "_";
      return knownSpelling(text.replace(mark, ""), known)
          .map(word -> List.of(mark + Marks.GLUE, word))
          .orElse(List.of(token));
    }
    if (shape != Shape.WORD || !Placeables.in(text).isEmpty()) {
      return List.of(token);
    }
    Optional<String> whole = knownSpelling(text, known);
    if (whole.isPresent()) {
      return List.of(whole.get());
    }
    List<String> parts = new ArrayList<>();
    for (String part : text.split("-", -1)) {
      Optional<String> spelling = part.length() < 2 ? Optional.empty() : knownSpelling(part, known);
      if (spelling.isEmpty()) {
        return List.of(token);
      }
      parts.add(spelling.get());
    }
    return parts;
  }

  private Optional<String> knownSpelling(String word, Predicate<String> known) {
    String lower = word.toLowerCase(Locale.ROOT);
    // Short words in capitals are mostly acronyms: "US" is not "us".
    boolean acronym = word.length() <= 3 && word.equals(word.toUpperCase(Locale.ROOT));
    return (acronym ? Stream.of(word) : Stream.of(word, lower, truecaser.capitalize(lower)))
        .map(Marks::escape)
        .filter(known)
        .findFirst();
  }
}
