package org.coppice.signs.grammar;

import java.util.List;

/**
 * A production as it is written.
 *
 * @param right words as atoms, and daughters as matrices
 * @param origin its file, line and text, for messages
 * @param generates false if it is for parsing only
 * @param parses false if it is for generation only
 * @param probability 1 unless the grammar gives one
 */
record WrittenRule(
    WrittenValue.Matrix mother,
    List<WrittenValue> right,
    String origin,
    boolean generates,
    boolean parses,
    double probability) {}
