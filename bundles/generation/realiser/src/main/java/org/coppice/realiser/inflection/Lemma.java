package org.coppice.realiser.inflection;

import java.util.Locale;
import org.coppice.core.conllu.ConlluWord;
import org.coppice.realiser.precedence.Hashes;

/** What a bag says of a word, as hashes. */
final class Lemma {
  /** The lemma in lower case. */
  final String lower;

  final long upos;

  /** The lemma with its part of speech. */
  final long word;

  /** Each feature and the treebank's own tag, with the part of speech. */
  final long[] features;

  /** All the features, in whatever order. */
  final long tag;

  /** The treebank's own tag, with the part of speech. */
  final long xpos;

  Lemma(ConlluWord source) {
    lower = written(source).toLowerCase(Locale.ROOT);
    upos = Hashes.of(source.upos());
    word = Hashes.of(upos, Hashes.of(lower));
    String[] given = source.features().split("\\|", -1);
    features = new long[given.length + 1];
    long sum = 0;
    for (int i = 0; i < features.length; i++) {
      features[i] = Hashes.of(upos, Hashes.of(i < given.length ? given[i] : source.xpos()));
      sum += features[i];
    }
    tag = sum;
    xpos = features[given.length];
  }

  /** A word's lemma, or its form if it has none. */
  static String written(ConlluWord source) {
    return source.lemma().equals("_") ? source.form() : source.lemma();
  }

  long beginning(int length) {
    return Hashes.of(Hashes.of(lower.substring(0, Math.min(length, lower.length()))), -length);
  }

  long ending(int length) {
    return Hashes.of(Hashes.suffix(lower, length), length);
  }
}
