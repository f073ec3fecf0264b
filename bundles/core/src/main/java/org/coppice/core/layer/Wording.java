package org.coppice.core.layer;

import java.util.List;
import org.coppice.api.corpus.Links;

/**
 * The translation of a {@link Plain}, itself plain.
 *
 * @param text the translation, with slots spelt as the source's are
 * @param sourceWords the source's tokens, as text
 * @param targetWords the translation's tokens, as text
 * @param links the links between those. They tell which slot is which, and where tags go. Without
 *     any, slots keep their order, and the other words are taken to do so too
 */
public record Wording(
    Plain source, String text, List<String> sourceWords, List<String> targetWords, Links links) {

  /** Whether the slots that must keep their order do so. */
  public boolean keepsOrder() {
    return new Alignment(this).keepsOrder();
  }
}
