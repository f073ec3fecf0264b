package org.coppice.grammar.ghkm;

/** How a phrase of three or more children is split into pairs (Wang, Knight and Marcu 2007). */
public enum Binarization {
  /** Phrases stay as they are. */
  NONE,
  /** From the first child rightwards: ((a b) c). */
  LEFT,
  /** From the last child leftwards: (a (b c)). */
  RIGHT,
  /** From the head outwards, over its right siblings and then its left ones. */
  HEAD
}
