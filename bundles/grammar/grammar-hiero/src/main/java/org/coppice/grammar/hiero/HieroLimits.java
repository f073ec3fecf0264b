package org.coppice.grammar.hiero;

import java.io.Serializable;

/**
 * Which rules a pair gives. The elements are the settings of the same names.
 *
 * @param marksMinimal whether anything needs the rules of the minimal tree
 */
record HieroLimits(
    boolean tight,
    boolean tightGaps,
    int maxSpan,
    int maxSymbols,
    int maxGaps,
    int minGap,
    boolean addedRules,
    double maxAddedShare,
    boolean marksMinimal,
    boolean fractional)
    implements Serializable {
  static HieroLimits of(HieroExtractor.Config config) {
    return new HieroLimits(
        config.tight(),
        config.tightGaps(),
        config.maxSpan(),
        config.maxSymbols(),
        config.maxGaps(),
        config.minGap(),
        config.addedRules(),
        config.maxAddedShare(),
        config.addedRules() || config.minComposedPairs() > 1,
        config.fractional() && config.smoothing() != Smoothing.KNESER_NEY);
  }
}
