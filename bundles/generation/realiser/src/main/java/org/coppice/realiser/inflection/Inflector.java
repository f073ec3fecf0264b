package org.coppice.realiser.inflection;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.core.conllu.ConlluSentence;
import org.coppice.core.conllu.ConlluWord;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/**
 * Gives the words of a tree their forms. It ranks the edits that a treebank has for similar lemmas,
 * as Lemming (Müller et al. 2015) does in the other direction. Immutable and thread-safe.
 */
public final class Inflector {
  private static final int EPOCHS = 3;

  /** A small treebank is gone through until about this many sentences have been seen. */
  private static final int MIN_SENTENCES = 6000;

  private static final int MAX_EPOCHS = 6;

  /**
   * Each part of the treebank gets its candidates from the others, so that they are as fallible as
   * in use.
   */
  private static final int FOLDS = 8;

  private static final int FEATURES_PER_WORD = 32;

  private final EditTable edits;
  private final Ranker forms;
  private final Ranker casings;

  private Inflector(EditTable edits, Ranker forms, Ranker casings) {
    this.edits = edits;
    this.forms = forms;
    this.casings = casings;
  }

  /** Whether a bag gives only the lemma of this word. */
  public static boolean lacksForm(ConlluWord word) {
    return word.form().equals("_") && !word.lemma().equals("_");
  }

  /** Whether a treebank's word has both a form and a lemma. */
  public static boolean isExample(ConlluWord word) {
    return !word.form().equals("_") && !word.lemma().equals("_");
  }

  /** Learns from the words that have both a form and a lemma. */
  public static Inflector train(List<ConlluSentence> treebank, long seed) {
    List<ConlluWord> examples = examples(treebank.stream());
    long size = (long) examples.size() * FEATURES_PER_WORD;
    var inflector =
        new Inflector(EditTable.of(examples), Ranker.sized(size), Ranker.sized(size / 8));
    Ranker.Trainer forms = inflector.forms.new Trainer();
    Ranker.Trainer casings = inflector.casings.new Trainer();
    int[] turn = IntStream.range(0, treebank.size()).toArray();
    IntUnaryOperator foldOf = tree -> (int) ((long) tree * FOLDS / turn.length);
    List<EditTable> others =
        IntStream.range(0, FOLDS)
            .mapToObj(fold -> IntStream.of(turn).filter(tree -> foldOf.applyAsInt(tree) != fold))
            .map(trees -> EditTable.of(examples(trees.mapToObj(treebank::get))))
            .toList();
    Random random = new Random(seed);
    int epochs = Math.max(EPOCHS, Math.min(MAX_EPOCHS, MIN_SENTENCES / treebank.size()));
    for (int epoch = 0; epoch < epochs; epoch++) {
      for (int tree : IntArrays.shuffle(turn, random)) {
        learn(treebank.get(tree).words(), others.get(foldOf.applyAsInt(tree)), forms, casings);
      }
    }
    return inflector;
  }

  private static List<ConlluWord> examples(Stream<ConlluSentence> trees) {
    return trees.flatMap(tree -> tree.words().stream()).filter(Inflector::isExample).toList();
  }

  private static void learn(
      List<ConlluWord> words, EditTable edits, Ranker.Trainer forms, Ranker.Trainer casings) {
    Surroundings sentence = new Surroundings(words, IntStream.range(0, words.size()).toArray());
    String next = "";
    for (int place = words.size() - 1; place >= 0; place--) {
      ConlluWord word = words.get(place);
      String form = word.form().toLowerCase(Locale.ROOT);
      if (isExample(word)) {
        List<Candidate> candidates = edits.candidates(sentence.lemma(place));
        int right = candidates.stream().map(candidate -> candidate.form).toList().indexOf(form);
        if (right >= 0 && candidates.size() > 1) {
          forms.learn(
              sentence.forms(place, candidates, next, edits.knows(sentence.lemma(place))), right);
        }
        int casing =
            Casing.ALL.stream()
                .map(way -> way.apply(form, word.lemma()))
                .toList()
                .indexOf(word.form());
        // A word without letters fits every casing, and so says nothing of the start of a sentence.
        if (casing >= 0 && !form.equals(form.toUpperCase(Locale.ROOT))) {
          casings.learn(sentence.casings(place, form), casing);
        }
      }
      next = form;
    }
  }

  /** Reads what {@link #write} wrote. */
  public static Inflector read(BinaryInput in) {
    return new Inflector(
        EditTable.read(in), new Ranker(in.readFloats()), new Ranker(in.readFloats()));
  }

  public void write(BinaryOutput out) throws IOException {
    edits.write(out);
    forms.write(out);
    casings.write(out);
  }

  /** The tree with the forms that its lemmas and features alone suggest. */
  public ConlluSentence guess(ConlluSentence tree) {
    return new ConlluSentence(
        tree.line(), tree.words().stream().map(this::guess).toList(), List.of());
  }

  private ConlluWord guess(ConlluWord word) {
    if (word.lemma().equals("_")) {
      return word;
    }
    return new ConlluWord(
        Casing.AS_LEMMA.apply(edits.guess(new Lemma(word)), word.lemma()),
        word.lemma(),
        word.upos(),
        word.xpos(),
        word.features(),
        word.head(),
        word.relation(),
        word.spaceAfter());
  }

  /**
   * The forms of a tree's words, by position. A form that the tree gives is kept. It works from the
   * right, since "a" or "an" depends on the next word's form.
   *
   * @param order the positions of the words from left to right
   */
  public List<String> inflect(ConlluSentence tree, int[] order) {
    List<String> written = new ArrayList<>(tree.forms());
    Surroundings sentence = new Surroundings(tree.words(), order);
    String next = "";
    for (int place = order.length - 1; place >= 0; place--) {
      ConlluWord word = tree.words().get(order[place]);
      String form = word.form().toLowerCase(Locale.ROOT);
      if (lacksForm(word)) {
        List<Candidate> candidates = edits.candidates(sentence.lemma(place));
        int best =
            forms.best(sentence.forms(place, candidates, next, edits.knows(sentence.lemma(place))));
        form = candidates.get(best).form;
        Casing casing = Casing.ALL.get(casings.best(sentence.casings(place, form)));
        written.set(order[place], casing.apply(form, word.lemma()));
      }
      next = form;
    }
    return written;
  }
}
