package org.coppice.api.model;

import org.coppice.api.grammar.Rule;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A rule applied to a span of a source sentence. Spans count words from 0 and exclude their end.
 * The view is valid only during the call that receives it.
 */
@ProviderType
public interface Edge {
  /** The rule. */
  Rule rule();

  /** The whole source sentence, without markers. */
  int[] sentence();

  /**
   * Where a symbol of the rule's source side starts in the sentence. Symbol {@code i} spans {@code
   * position(i)} to {@code position(i + 1)}, so the side's length gives the end of the edge.
   */
  int position(int symbol);
}
