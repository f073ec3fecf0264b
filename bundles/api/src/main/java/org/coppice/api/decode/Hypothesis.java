package org.coppice.api.decode;

/**
 * One translation.
 *
 * @param words its word ids, without markers
 * @param score the product of the dense weights and {@code features}
 * @param features the value of each dense feature
 * @param derivation how it was built
 */
public record Hypothesis(int[] words, double score, double[] features, Derivation derivation) {}
