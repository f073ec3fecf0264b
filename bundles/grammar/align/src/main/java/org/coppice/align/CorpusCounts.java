package org.coppice.align;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.Progress;
import org.coppice.api.corpus.Bitext;

/**
 * What one reading of a corpus tells an aligner, of the pairs that can be aligned.
 *
 * @param source how often each word occurs on the source side
 * @param shapes how many pairs have each source length and target length
 */
record CorpusCounts(int[] source, int[] target, Map<List<Integer>, Integer> shapes) {
  static CorpusCounts of(Bitext corpus, Progress progress) {
    int types = corpus.vocabulary().size();
    CorpusCounts corpusCounts =
        new CorpusCounts(new int[types], new int[types], new LinkedHashMap<>());
    int tooLong = 0;
    for (int pair = 0; pair < corpus.size(); pair++) {
      int[] source = corpus.source().get(pair);
      int[] target = corpus.target().get(pair);
      if (SentencePairs.alignable(source, target)) {
        count(source, corpusCounts.source);
        count(target, corpusCounts.target);
        corpusCounts.shapes.merge(List.of(source.length, target.length), 1, Integer::sum);
      } else if (Math.max(source.length, target.length) > SentencePairs.MAX_LENGTH) {
        tooLong++;
      }
    }
    if (tooLong > 0) {
      progress.warn(
          "%s pair(s) have over %s words on a side, and get no links; split them into sentences"
              .formatted(tooLong, SentencePairs.MAX_LENGTH));
    }
    return corpusCounts;
  }

  private static void count(int[] sentence, int[] tokens) {
    for (int word : sentence) {
      tokens[word]++;
    }
  }

  int types() {
    return source.length;
  }

  CorpusCounts reversed() {
    Map<List<Integer>, Integer> swapped = new LinkedHashMap<>();
    shapes.forEach((shape, pairs) -> swapped.put(List.of(shape.get(1), shape.get(0)), pairs));
    return new CorpusCounts(target, source, swapped);
  }

  /** How many times a source word and a target word stand in one pair. */
  long cooccurrences() {
    return shapes.entrySet().stream()
        .mapToLong(shape -> (long) shape.getKey().get(0) * shape.getKey().get(1) * shape.getValue())
        .sum();
  }
}
