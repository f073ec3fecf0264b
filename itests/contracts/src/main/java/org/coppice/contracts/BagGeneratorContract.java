package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.Bracketing;
import org.coppice.api.generation.Combiner;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.Sign;
import org.junit.jupiter.api.Test;

/** What every {@link BagGenerator} must do, on a grammar that allows exactly one order. */
public abstract class BagGeneratorContract extends ServiceContract<BagGenerator> {
  private static final List<String> SENTENCE = List.of("the", "big", "brown", "dog", "barked");

  @Test
  void findsTheSentenceFromAnyOrder() {
    for (int seed = 0; seed < 30; seed++) {
      Generation result = generate(seed, 0, 1, 2, 3, 4);
      assertThat(result.isComplete()).as("complete, with the seed %d", seed).isTrue();
      assertThat(result.fragments()).containsExactly(SENTENCE);
      assertThat(result.steps()).as("a trace that nobody asked for").isEmpty();
    }
  }

  @Test
  void givesEveryWordBackWhenThereIsNoSentence() {
    Generation result = generate(1, 0, 1, 3, 4);
    assertThat(result.isComplete()).isFalse();
    assertThat(result.fragments().stream().flatMap(List::stream))
        .containsExactlyInAnyOrder("the", "big", "dog", "barked");
  }

  @Test
  void servesManyThreads() {
    assertThreadSafe(20, seed -> generate(seed, 0, 1, 2, 3, 4));
  }

  private Generation generate(int seed, int... positions) {
    List<Bag.Entry> entries = new ArrayList<>();
    List<Bracketing> leaves = new ArrayList<>();
    for (int at : positions) {
      leaves.add(new Bracketing.Leaf(entries.size()));
      entries.add(new Bag.Entry(SENTENCE.get(at), List.of(new Stretch(at, at + 1))));
    }
    Collections.shuffle(entries, new Random(seed));
    Bag bag = new Bag(entries, Bracketing.of(leaves), new Neighbours(), List.of());
    return service().generate(bag, settings(), false);
  }

  /** Some words of the sentence. Its indices are its two ends. */
  private record Stretch(int start, int end) implements Sign {
    @Override
    public List<String> words() {
      return SENTENCE.subList(start, end);
    }

    @Override
    public String category() {
      return start + "-" + end;
    }

    @Override
    public String rule() {
      return "neighbours join";
    }

    @Override
    public int[] indices() {
      return new int[] {start, end};
    }

    @Override
    public Object state() {
      return this;
    }
  }

  private static final class Neighbours implements Combiner {
    @Override
    public List<Sign> combine(Sign left, Sign right) {
      Stretch first = (Stretch) left;
      Stretch second = (Stretch) right;
      return first.end == second.start ? List.of(new Stretch(first.start, second.end)) : List.of();
    }

    @Override
    public boolean isSentence(Sign sign) {
      return sign.words().equals(SENTENCE);
    }
  }
}
