package org.coppice.core.layer;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coppice.api.corpus.Links;

/**
 * The translation of a {@link Plain}, itself plain.
 *
 * @param text the translation, with slots spelt as the source's are
 * @param sourceWords the source's tokens, as text
 * @param targetWords the translation's tokens, as text
 * @param links the links between those. They tell which slot is which, and where tags go. Without
 *     any, slots keep their order, and the other words are taken to do so too
 * @param entry the pair of the memory that has the source's words, if {@code text} is from one
 */
public record Wording(
    Plain source,
    String text,
    List<String> sourceWords,
    List<String> targetWords,
    Links links,
    Optional<PlainPair> entry) {

  /** A translation that no person wrote. */
  public Wording(
      Plain source, String text, List<String> sourceWords, List<String> targetWords, Links links) {
    this(source, text, sourceWords, targetWords, links, Optional.empty());
  }

  /** The same, as the translation of a pair of the memory, whose punctuation it then keeps. */
  public Wording from(PlainPair pair) {
    return new Wording(source, text, sourceWords, targetWords, links, Optional.of(pair));
  }

  /** The translator's text, if the translator's source was like this one in some respect. */
  Optional<Plain> translatedWithSame(Function<Plain, Object> respect) {
    return entry
        .filter(pair -> pair.target().text().equalsIgnoreCase(text))
        .filter(pair -> respect.apply(pair.source()).equals(respect.apply(source)))
        .map(PlainPair::target);
  }

  /** The translator's text, if its quotes stand for the source's. */
  Optional<Plain> quoted() {
    return translatedWithSame(
        plain -> plain.quotes().stream().map(pair -> plain.own(pair.range())).toList());
  }

  /** Whether the slots that must keep their order do so. */
  public boolean keepsOrder() {
    return new Alignment(this).keepsOrder();
  }
}
