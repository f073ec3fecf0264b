package org.coppice.translator;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * How a text uses brackets. An n-gram model cannot see that one is still open, so translations that
 * pair them up as their source does are preferred.
 *
 * @param empty the pairs with nothing in them
 * @param unpaired the brackets without a partner
 */
public record Brackets(int pairs, int empty, int unpaired) {
  private static final String OPENING = "([（「";
  private static final String CLOSING = ")]）」";

  /** The brackets of a text. */
  public static Brackets in(String text) {
    IntArrayList open = new IntArrayList();
    int pairs = 0;
    int empty = 0;
    int strays = 0;
    for (int i = 0; i < text.length(); i++) {
      int closing = CLOSING.indexOf(text.charAt(i));
      if (OPENING.indexOf(text.charAt(i)) >= 0) {
        open.push(i);
      } else if (closing >= 0
          && !open.isEmpty()
          && text.charAt(open.topInt()) == OPENING.charAt(closing)) {
        pairs++;
        empty += open.popInt() == i - 1 ? 1 : 0;
      } else if (closing >= 0) {
        strays++;
      }
    }
    return new Brackets(pairs, empty, strays + open.size());
  }

  /** Whether a translation has no more empty pairs or lone brackets than this text. */
  public boolean suit(String translation) {
    Brackets other = in(translation);
    return other.empty <= empty && other.unpaired <= unpaired;
  }
}
