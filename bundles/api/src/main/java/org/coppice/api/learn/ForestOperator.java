package org.coppice.api.learn;

import java.util.List;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Service: proposes small changes to a reference tree (Xiao et al. 2011, section 4.1). Thread-safe.
 * To keep generation linear, a call should look only at the nodes next to its site.
 */
@ConsumerType
public interface ForestOperator {
  /** A node of the current tree, and the means to replace it. Valid only during the call. */
  @ProviderType
  interface Site {
    /** The node to replace. */
    Node node();

    /** The translation that the tree yields. */
    int[] reference();

    /** The pair's word links. */
    Links links();

    /**
     * Makes a node that translates a source span as a span of the reference. The spans and the
     * children, which are reference nodes in source order, determine its rule.
     *
     * @return null if the rule is not among the {@link #rivals}, or the children do not fit: if one
     *     is glue or no reference node, overlaps another, or lies outside the spans
     */
    @Nullable Node reference(
        int start, int end, int targetStart, int targetEnd, List<Node> children);

    /**
     * The most promising rules for a source span with these children as its gaps, best first. There
     * are none if the children do not fit.
     */
    List<Rule> rivals(int start, int end, List<Node> children);

    /**
     * Makes a node of one of the {@link #rivals}, whatever it yields.
     *
     * @throws IllegalArgumentException if the rule does not match the source there
     */
    Node rival(Rule rule, int start, List<Node> children);

    /**
     * Makes a node that translates two adjacent nodes in order, at the price of one glue rule.
     *
     * @throws IllegalArgumentException if they are not adjacent in the source
     */
    Node glue(Node left, Node right);

    /**
     * Offers a replacement with the same source span as {@link #node}. The generator finds out
     * whether it yields the reference. Glue that appends a phrase can be replaced only by glue from
     * the start of the sentence, and other glue not at all; other offers for it are ignored.
     *
     * @throws IllegalArgumentException if the source span is another
     */
    void propose(Node replacement);
  }

  /**
   * Proposes any number of replacements for the site's node.
   *
   * @param symbol the child to work on, as an index into the source side of the node's rule
   */
  void apply(Site site, int symbol);
}
