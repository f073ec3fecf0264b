package org.coppice.api.decode;

import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.Edge;
import org.coppice.api.text.Vocabulary;

/**
 * A tree of rules over the source words from {@code start} up to {@code end}. Immutable.
 *
 * <p>The decoder's trees have three glue rules on top. One yields the start marker, one appends a
 * phrase, and one appends the end marker. The markers are in their target sides only.
 *
 * @param children what fills each gap, in source order
 */
public record Derivation(Rule rule, int start, int end, List<Derivation> children) {
  /** The rule at the root, as features see it. */
  public Edge edge(int[] sentence) {
    int[] source = rule.source();
    int[] positions = new int[source.length + 1];
    positions[0] = start;
    int gap = 0;
    for (int i = 0; i < source.length; i++) {
      positions[i + 1] = Rule.isGap(source[i]) ? children.get(gap++).end() : positions[i] + 1;
    }
    return new Placed(rule, sentence, positions);
  }

  /** The target words, without markers. */
  public int[] words() {
    IntStream.Builder words = IntStream.builder();
    addWords(words);
    return words.build().toArray();
  }

  /** The links between the source sentence's words and {@link #words}. */
  public Links links() {
    IntStream.Builder links = IntStream.builder();
    addLinks(0, links);
    return Links.of(links.build().toArray());
  }

  /** Returns the position after this tree's words, which start at {@code first}. */
  private int addLinks(int first, IntStream.Builder links) {
    int[] target = rule.target();
    int[] positions = new int[target.length];
    int next = first;
    for (int i = 0; i < target.length; i++) {
      positions[i] = next;
      if (Rule.isGap(target[i])) {
        next = children.get(Rule.gapIndex(target[i])).addLinks(next, links);
      } else if (target[i] != Vocabulary.START && target[i] != Vocabulary.END) {
        next++;
      }
    }
    Edge edge = edge(new int[0]);
    for (int link = 0; link < rule.links().size(); link++) {
      links.add(
          Links.pack(
              edge.position(rule.links().source(link)), positions[rule.links().target(link)]));
    }
    return next;
  }

  private void addWords(IntStream.Builder words) {
    for (int symbol : rule.target()) {
      if (Rule.isGap(symbol)) {
        children.get(Rule.gapIndex(symbol)).addWords(words);
      } else if (symbol != Vocabulary.START && symbol != Vocabulary.END) {
        words.add(symbol);
      }
    }
  }

  private record Placed(Rule rule, int[] sentence, int[] positions) implements Edge {
    @Override
    public int position(int symbol) {
      return positions[symbol];
    }
  }
}
