package org.coppice.core.grammar;

import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.corpus.Links;

/**
 * Builds a minimal tree in one pass over the source (Zhang, Gildea and Chiang, 2008, section 3).
 *
 * <p>A stack holds the positions where a node may yet start. Each is pushed and popped once, so the
 * shifts and reductions are linear. Where the paper counts links to test a span, this keeps the
 * range of source words that the span's target reaches, which costs a scan of the target words
 * between the links of each two neighbours.
 */
final class ShiftReduce {
  /** The source from a possible start to the next: its target, and what that links back to. */
  private static final class Stretch {
    final int start;
    int firstTarget = Integer.MAX_VALUE;
    int lastTarget = -1;
    int firstReached = Integer.MAX_VALUE;
    int lastReached = -1;

    Stretch(int start) {
      this.start = start;
    }

    void absorb(Stretch other) {
      firstTarget = Math.min(firstTarget, other.firstTarget);
      lastTarget = Math.max(lastTarget, other.lastTarget);
      firstReached = Math.min(firstReached, other.firstReached);
      lastReached = Math.max(lastReached, other.lastReached);
    }
  }

  private final Bispans bispans;
  private final Links links;
  private final int[] firstSources;
  private final int[] lastSources;
  private final ObjectArrayList<Stretch> starts = new ObjectArrayList<>();
  private final ObjectArrayList<MinimalTree> nodes = new ObjectArrayList<>();

  ShiftReduce(Bispans bispans) {
    this.bispans = bispans;
    links = bispans.pair().links();
    firstSources = new int[bispans.pair().target().length];
    lastSources = new int[firstSources.length];
    Arrays.fill(firstSources, Integer.MAX_VALUE);
    for (int link = 0; link < links.size(); link++) {
      int target = links.target(link);
      firstSources[target] = Math.min(firstSources[target], links.source(link));
      lastSources[target] = links.source(link);
    }
  }

  List<MinimalTree> childrenOfRoot() {
    int previous = -1;
    for (int word = 0; word < bispans.pair().source().length; word++) {
      if (bispans.isSourceLinked(word)) {
        if (previous >= 0) {
          starts.top().absorb(stretch(previous, word));
        }
        starts.push(stretch(word, word));
        reduce(word);
        previous = word;
      }
    }
    return nodes.isEmpty() ? List.of() : nodes.top().children();
  }

  private Stretch stretch(int first, int last) {
    Stretch stretch = new Stretch(first);
    for (int link = bispans.firstLink(first); link < bispans.firstLink(last + 1); link++) {
      stretch.firstTarget = Math.min(stretch.firstTarget, links.target(link));
      stretch.lastTarget = Math.max(stretch.lastTarget, links.target(link));
    }
    for (int target = stretch.firstTarget; target <= stretch.lastTarget; target++) {
      stretch.firstReached = Math.min(stretch.firstReached, firstSources[target]);
      stretch.lastReached = Math.max(stretch.lastReached, lastSources[target]);
    }
    return stretch;
  }

  /** Makes each node that ends with this word, the shortest first. */
  private void reduce(int word) {
    while (starts.top().firstReached < starts.top().start) {
      mergeDown(starts.size() - 1);
    }
    if (starts.top().lastReached > word) {
      return;
    }
    addNode(word);
    while (starts.size() > 1 && starts.peek(1).lastReached <= word) {
      if (starts.peek(1).firstReached < starts.peek(1).start) {
        mergeDown(starts.size() - 2);
      } else {
        // The new node would overlap any later one from the upper start, which therefore goes.
        mergeDown(starts.size() - 1);
        addNode(word);
      }
    }
  }

  private void mergeDown(int index) {
    Stretch removed = starts.remove(index);
    starts.get(index - 1).absorb(removed);
  }

  private void addNode(int lastWord) {
    Stretch top = starts.top();
    int first = nodes.size();
    while (first > 0 && nodes.get(first - 1).span().sourceStart() >= top.start) {
      first--;
    }
    List<MinimalTree> children = List.copyOf(nodes.subList(first, nodes.size()));
    nodes.size(first);
    Bispan span = new Bispan(top.start, lastWord + 1, top.firstTarget, top.lastTarget + 1);
    nodes.push(new MinimalTree(span, children));
  }
}
