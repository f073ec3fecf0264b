package org.coppice.core.layer;

/** What can be lifted out of a text. */
enum Lift {
  /** Tags, access keys, soft hyphens and layout; and code becomes slots. */
  MARKUP,
  /** The case of a sentence that is all in capitals. */
  ALL_CAPS,
  /** The case of a title. */
  TITLE_CASE,
  /** The capitals of single words within a sentence. */
  WORD_CASE,
  /** Paired quotation marks. */
  QUOTES,
  /** A final full stop, colon or ellipsis, and brackets round a whole sentence. */
  ENDING
}
