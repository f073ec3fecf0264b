package org.coppice.unknown.words;

/**
 * A source word that has a rule of its own.
 *
 * @param logFrequency the natural log of its share of the corpus
 * @param copied whether its best translation is itself, as a name's is
 */
record Form(String spelling, float logFrequency, boolean copied) {
  boolean isCapitalised() {
    return Letters.isCapitalised(spelling);
  }
}
