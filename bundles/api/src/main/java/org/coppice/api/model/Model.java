package org.coppice.api.model;

import java.util.List;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.text.Vocabulary;

/**
 * All that scores a derivation, but for the weights. An immutable snapshot; whoever opened it owns
 * its table.
 *
 * @param targetModels the language models; the i-th is the dense feature i
 */
public record Model(
    Vocabulary vocabulary,
    RuleTable table,
    List<TargetModel> targetModels,
    FeatureSpace features) {}
