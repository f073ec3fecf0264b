package org.coppice.grammar.ghkm;

import java.util.BitSet;
import java.util.List;
import org.coppice.api.grammar.Rule;

/**
 * What one pair yields.
 *
 * @param rules the rule of each edge
 * @param repeats the edges whose rule an earlier edge has at the same tree node, over another span
 * @param pinnedRuns the runs of unaligned words that fell back to their highest attachment
 * @param fullNodes the tree nodes that reached the limit on rules
 */
record Extraction(
    DerivationForest forest, List<Rule> rules, BitSet repeats, int pinnedRuns, int fullNodes) {}
