package org.coppice.realiser.precedence;

/** What the models may know of a word. None of it depends on the order of a bag's lines. */
enum Trait {
  REL,
  UPOS,
  XPOS,
  FEATS,
  /** The form in lower case. */
  WORD,
  LEMMA,
  SUFFIX,
  /** The pattern of capitals, digits and other characters. */
  SHAPE,
  /** The number of words in its phrase, on a coarse scale. */
  SIZE,
  /** The function words that depend on it, such as a preposition or a conjunction. */
  MARKER,
  /** The punctuation that depends on it. */
  PUNCT,
  /** The set of its dependents' relations. */
  FRAME,
  /** Whether its phrase holds a word that is capitalised as if it began a sentence. */
  CAPITAL,
  /** Whether it, or a word close below it, is interrogative or relative. */
  WH,
  /** The relation of the head that it was lifted from, if it was. */
  ORIGIN,

  // The rest are known only of a domain's head, once the phrases above it are in order.
  /** The side of its own head that it stands on. */
  SIDE,
  /** Whether its phrase starts the sentence, and whether it ends it. */
  EDGE,
  /** The word before its phrase. */
  PREVIOUS,
  /** That word's tag. */
  PREVIOUS_TAG,
  /** The relation of the phrase after its phrase, or the word if that is punctuation. */
  FOLLOWING,
  /** The tag and relation of its own head. */
  PARENT;

  static final int OF_WORD = SIDE.slot;
  static final int OF_CONTEXT = PARENT.slot + 1;

  /**
   * Its place in an array of traits. Stored models depend on it, so a new order is a new format.
   */
  @SuppressWarnings("EnumOrdinal") // The arrays are made and read by this one enum.
  final int slot = ordinal();
}
