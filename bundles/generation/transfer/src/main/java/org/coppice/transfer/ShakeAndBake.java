package org.coppice.transfer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.Parse;
import org.coppice.api.generation.Parses;
import org.coppice.api.generation.SignGrammar;
import org.coppice.core.generation.GeneratorChain;

/**
 * Transfer and generation (Whitelock 1992; Beaven 1992). Target bags are made and tried one at a
 * time, the best parse's first, until enough have become sentences. Immutable and thread-safe.
 */
record ShakeAndBake(
    Transfer transfer, SignGrammar target, GeneratorChain generators, int maxParses, int maxBags) {
  /** One target bag, and what came of it. */
  record Candidate(
      Parse parse, TargetBag bag, List<String> warnings, GeneratorChain.Attempts attempts) {
    boolean isComplete() {
      return attempts.best().isComplete();
    }
  }

  /**
   * Up to {@code wanted} different sentences. If there is none, the bag that ended in the fewest
   * fragments; and nothing if the lexicon gives no bag.
   */
  List<Candidate> candidates(Parses parses, int wanted, boolean trace) {
    Map<List<List<String>>, Candidate> sentences = new LinkedHashMap<>();
    List<Candidate> failures = new ArrayList<>();
    int count = parses.count().min(BigInteger.valueOf(maxParses)).intValue();
    int tried = 0;
    for (int rank = 0; rank < count && tried < maxBags && sentences.size() < wanted; rank++) {
      Parse parse = parses.get(rank);
      // One parse's bags may all fail for one reason, so it leaves half of the tries to the rest.
      int last = rank + 1 == count ? maxBags : (tried + maxBags + 1) / 2;
      Iterator<TargetBag> bags = transfer.bags(parse);
      for (; tried < last && sentences.size() < wanted && bags.hasNext(); tried++) {
        Candidate candidate = generate(parse, bags.next(), trace);
        if (candidate.isComplete()) {
          sentences.putIfAbsent(candidate.attempts.best().fragments(), candidate);
        } else {
          failures.add(candidate);
        }
      }
    }
    return sentences.isEmpty()
        ? failures.stream()
            .min(Comparator.comparingInt(c -> c.attempts.best().fragments().size()))
            .stream()
            .toList()
        : List.copyOf(sentences.values());
  }

  private Candidate generate(Parse parse, TargetBag words, boolean trace) {
    Bag bag = target.bag(words.words(), words.start());
    return new Candidate(parse, words, bag.warnings(), generators.generate(bag, trace));
  }
}
