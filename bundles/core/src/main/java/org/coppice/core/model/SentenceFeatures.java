package org.coppice.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.model.TranslationFeatures;
import org.coppice.api.model.Weights;
import org.coppice.api.rescore.PrefixFeatures;
import org.coppice.core.model.Accumulators.Gathering;
import org.coppice.core.model.Accumulators.Weighing;
import org.coppice.core.model.FeatureSet.Member;

/** The features of whole translations, bound to one sentence. It belongs to one thread. */
final class SentenceFeatures {
  final int[] sentence;
  private final Member[] members;
  private final List<TranslationFeatures> bound;

  SentenceFeatures(Member[] members, int[] sentence) {
    this.members = members;
    this.sentence = sentence;
    bound = Arrays.stream(members).map(member -> member.features().forSentence(sentence)).toList();
  }

  void add(AlignedPair translation, Gathering values) {
    for (int i = 0; i < members.length; i++) {
      bound.get(i).add(translation.target(), translation.links(), values.of(members[i]));
    }
  }

  /** The first of them that reads word by word. */
  Optional<PrefixFeatures> firstOfPrefixes() {
    return bound.stream()
        .filter(PrefixFeatures.class::isInstance)
        .map(PrefixFeatures.class::cast)
        .findFirst();
  }

  double[] scoreLastWords(List<int[]> prefixes, Weights weights) {
    List<Weighing> scores = Stream.generate(Weighing::new).limit(prefixes.size()).toList();
    scores.forEach(score -> score.start(weights));
    for (int i = 0; i < members.length; i++) {
      Member member = members[i];
      if (bound.get(i) instanceof PrefixFeatures features) {
        features.addLastWords(prefixes, prefix -> scores.get(prefix).of(member));
      }
    }
    return scores.stream().mapToDouble(score -> score.score).toArray();
  }
}
