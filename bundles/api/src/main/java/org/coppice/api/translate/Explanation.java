package org.coppice.api.translate;

import java.util.List;
import java.util.Map;
import org.coppice.api.corpus.Links;
import org.coppice.api.generation.Generation;

/**
 * How one sentence was translated.
 *
 * @param source the tokens that the engine read
 * @param target the tokens that it wrote
 * @param links the links between them
 * @param derivation the rules that were used
 * @param notes further lines by their heading, such as a target tree or the strongest sparse
 *     features
 * @param generations if the target's words were ordered by bag generation, what each generator made
 *     of them, by its name and in the order that they were tried
 */
public record Explanation(
    List<String> source,
    List<String> target,
    Links links,
    Node derivation,
    Map<String, List<String>> notes,
    Map<String, Generation> generations) {
  /** An explanation without bag generation. */
  public Explanation(
      List<String> source,
      List<String> target,
      Links links,
      Node derivation,
      Map<String, List<String>> notes) {
    this(source, target, links, derivation, notes, Map.of());
  }

  /** The tokens from {@code start} up to {@code end}. */
  public record Span(int start, int end) {}

  /**
   * A word or a gap of a rule.
   *
   * @param text the word, or the gap's label
   * @param gap the index of the child that fills the gap, or -1 for a word
   */
  public record Symbol(String text, int gap) {}

  /**
   * One use of a rule.
   *
   * @param kind where the rule came from: {@code extracted}, {@code glue}, {@code pass-through},
   *     ...
   * @param score what the rule adds to the score here, language models aside
   * @param children what fills each gap, in source order
   */
  public record Node(
      String kind,
      String label,
      List<Symbol> source,
      List<Symbol> target,
      Span sourceSpan,
      Span targetSpan,
      double score,
      List<Node> children) {}
}
