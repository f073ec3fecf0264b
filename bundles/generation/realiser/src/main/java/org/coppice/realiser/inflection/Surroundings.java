package org.coppice.realiser.inflection;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.coppice.core.conllu.ConlluWord;
import org.coppice.realiser.precedence.Hashes;

/** The words of an ordered sentence, and the features by which their forms are chosen. */
final class Surroundings {
  private final List<ConlluWord> words;
  private final int[] order;
  private final List<Lemma> lemmas;

  /** By position: the sum over the word's determiners, and its subject's tag. */
  private final long[] determiners;

  private final long[] subjects;

  /** Signs of how formal the sentence is, which decide between "not" and "n't". */
  private final long[] register;

  /** {@code order} holds the positions of the words from left to right. */
  Surroundings(List<ConlluWord> words, int[] order) {
    this.words = words;
    this.order = order;
    this.lemmas = words.stream().map(Lemma::new).toList();
    this.determiners = new long[words.size()];
    this.subjects = new long[words.size()];
    long pronouns =
        words.stream()
            .filter(word -> word.upos().equals("PRON"))
            .mapToLong(word -> Hashes.of(word.lemma()))
            .distinct()
            .sorted()
            .limit(2)
            .sum();
    this.register =
        new long[] {
          Hashes.of(lemma(order.length - 1).word, 2),
          Hashes.of(lemma(0).word, 3),
          Hashes.of(Integer.highestOneBit(words.size()), 4),
          Hashes.of(pronouns, 5)
        };
    for (int i = 0; i < words.size(); i++) {
      ConlluWord word = words.get(i);
      if (word.head() != ConlluWord.ROOT && word.relation().startsWith("det")) {
        determiners[word.head()] += lemmas.get(i).word;
      } else if (word.head() != ConlluWord.ROOT && word.relation().startsWith("nsubj")) {
        subjects[word.head()] += lemmas.get(i).tag;
      }
    }
  }

  /** The lemma at a place, counted from the left. */
  Lemma lemma(int place) {
    return lemmas.get(order[place]);
  }

  /**
   * The choice among a word's forms.
   *
   * @param next the form of the next word in lower case, or nothing
   * @param lexical whether the lemma has been seen, so that its own forms have weights
   */
  Choice forms(int place, List<Candidate> candidates, String next, boolean lexical) {
    Lemma own = lemma(place);
    ConlluWord word = words.get(order[place]);
    int head = word.head() == ConlluWord.ROOT ? order[place] : word.head();
    long relation = Hashes.of(own.upos, Hashes.of(word.relation()));
    long headTag = Hashes.of(relation, lemmas.get(head).tag);
    long subject = Hashes.of(subjects[order[place]], subjects[head]);
    long previous = place == 0 ? 0 : lemma(place - 1).word;
    long initial = next.isEmpty() ? 0 : base(next);
    long vowel = "aeiouy".indexOf((int) initial) < 0 ? 0 : 1;
    long[] starts = view(candidates, candidate -> candidate.start);
    long[] edits = view(candidates, candidate -> candidate.end);
    long[] endings = view(candidates, candidate -> Hashes.suffix(candidate.form, 2));
    long[] agreement = {
      own.tag,
      headTag,
      Hashes.of(own.tag, determiners[head]),
      Hashes.of(own.tag, subject),
      Hashes.of(own.tag, relation)
    };
    Choice choice = new Choice();
    choice.add(view(candidates, candidate -> candidate.source), lexical ? 1 : 0, own.upos, own.tag);
    choice.add(view(candidates, candidate -> candidate.firsts), 0);
    choice.add(
        view(candidates, candidate -> Long.bitCount(candidate.firsts)), lexical ? 1 : 0, own.tag);
    choice.add(
        starts,
        own.xpos,
        Hashes.of(own.xpos, own.beginning(2)),
        Hashes.of(own.xpos, own.beginning(3)),
        Hashes.of(own.xpos, own.ending(5)));
    choice.add(edits, own.features);
    choice.add(edits, agreement);
    choice.add(
        edits,
        own.upos,
        Hashes.of(own.upos, own.ending(2)),
        Hashes.of(own.upos, own.ending(3)),
        Hashes.of(own.tag, own.ending(1)),
        Hashes.of(own.tag, own.ending(2)),
        Hashes.of(own.tag, own.ending(3)),
        Hashes.of(own.tag, own.ending(4)),
        Hashes.of(own.upos, vowel));
    choice.add(endings, own.features);
    choice.add(endings, agreement);
    if (lexical) {
      long[] wholes = view(candidates, candidate -> Hashes.of(own.word, Hashes.of(candidate.form)));
      choice.add(wholes, own.features);
      choice.add(wholes, agreement);
      choice.add(
          wholes,
          2,
          vowel,
          initial,
          Hashes.of(next),
          previous,
          Hashes.of(own.tag, vowel),
          Hashes.of(previous, own.tag),
          Hashes.of(previous, Hashes.of(next)),
          Hashes.of(lemmas.get(head).word, 1),
          Hashes.of(place == 0 ? 0 : lemma(place - 1).tag, relation));
      choice.add(wholes, register);
    }
    return choice;
  }

  private static long[] view(List<Candidate> candidates, ToLongFunction<Candidate> property) {
    long[] view = new long[candidates.size()];
    Arrays.setAll(view, i -> property.applyAsLong(candidates.get(i)));
    return view;
  }

  /** The first letter without its accents. */
  private static char base(String word) {
    char first = word.charAt(0);
    return first < 128 ? first : Normalizer.normalize(word, Normalizer.Form.NFD).charAt(0);
  }

  /** The choice among the ways to write a form, which are in the order of {@link Casing}. */
  Choice casings(int place, String form) {
    Lemma own = lemma(place);
    ConlluWord word = words.get(order[place]);
    long shape = Hashes.of(own.upos, Hashes.shape(Lemma.written(word)));
    long start = startsSentence(place) ? 1 : 0;
    long previous = place == 0 ? 0 : lemma(place - 1).word;
    ConlluWord head = word.head() == ConlluWord.ROOT ? word : words.get(word.head());
    long headShape = Hashes.of(Hashes.of(word.relation()), Hashes.shape(Lemma.written(head)));
    Choice choice = new Choice();
    choice.add(
        LongStream.range(0, Casing.ALL.size()).toArray(),
        start,
        Hashes.of(start, shape),
        Hashes.of(start, own.tag),
        Hashes.of(start, Hashes.of(Lemma.written(word)), Hashes.of(form)),
        Hashes.of(start, previous),
        Hashes.of(start, shape, headShape));
    return choice;
  }

  /** Whether only punctuation comes before a place. */
  private boolean startsSentence(int place) {
    int before = place - 1;
    while (before >= 0 && lemma(before).lower.codePoints().noneMatch(Character::isLetterOrDigit)) {
      before--;
    }
    return before < 0;
  }
}
