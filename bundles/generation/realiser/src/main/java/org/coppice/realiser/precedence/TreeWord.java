package org.coppice.realiser.precedence;

import it.unimi.dsi.fastutil.longs.LongArraySet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.coppice.core.conllu.ConlluWord;
import org.jspecify.annotations.Nullable;

/**
 * A word of an unordered dependency tree. Its dependents are sorted by their content, so a tree
 * looks the same whatever the order of its lines.
 */
public final class TreeWord {
  private static final Set<String> MARKING = Set.of("case", "mark", "cc");
  private static final int[] SIZES = {1, 2, 3, 4, 6, 9, 14, 24};

  final ConlluWord word;

  /** Its line's place in the sentence. The order that is chosen never depends on it. */
  final int position;

  final List<TreeWord> dependents = new ArrayList<>();
  final long[] traits = new long[Trait.OF_WORD];

  /** Traits of which it has any number: its morphological features and its dependents. */
  long[] details = {};

  @Nullable TreeWord head;

  /** Equal for phrases that cannot be told apart. */
  long signature;

  int size;
  private int whDistance;

  private TreeWord(ConlluWord word, int position) {
    this.word = word;
    this.position = position;
  }

  /**
   * The roots of a sentence's trees.
   *
   * @param heads for each word, its own head or an ancestor that it is lifted to; with no cycle
   */
  static List<TreeWord> roots(List<ConlluWord> words, int[] heads) {
    List<TreeWord> all = new ArrayList<>();
    words.forEach(word -> all.add(new TreeWord(word, all.size())));
    List<TreeWord> roots = new ArrayList<>();
    for (TreeWord node : all) {
      int head = heads[node.position];
      node.head = head == ConlluWord.ROOT ? null : all.get(head);
      (node.head == null ? roots : node.head.dependents).add(node);
      if (node.head != null && head != node.word.head()) {
        node.set(Trait.ORIGIN, Hashes.of(words.get(node.word.head()).relation()));
      }
    }
    List<TreeWord> topDown = topDown(roots);
    for (int i = topDown.size() - 1; i >= 0; i--) {
      topDown.get(i).describeWord();
      topDown.get(i).describePhrase();
    }
    roots.sort(TreeWord::compare);
    return roots;
  }

  /** The words of some trees, each after its head. */
  public static List<TreeWord> topDown(List<TreeWord> roots) {
    List<TreeWord> all = new ArrayList<>(roots);
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).dependents);
    }
    return all;
  }

  /** Its form, or its lemma if the bag gives no form. */
  public String form() {
    return word.form().equals("_") ? word.lemma() : word.form();
  }

  /** Its place among the lines of its sentence, by which its form can be looked up. */
  public int position() {
    return position;
  }

  /** Its relation to its head. */
  public String relation() {
    return word.relation();
  }

  /** Its dependents, in an order that says nothing of the sentence's. */
  public List<TreeWord> dependents() {
    return Collections.unmodifiableList(dependents);
  }

  long get(Trait trait) {
    return traits[trait.slot];
  }

  boolean isPunctuation() {
    return word.upos().equals("PUNCT") || word.relation().equalsIgnoreCase("punct");
  }

  private void set(Trait trait, long value) {
    traits[trait.slot] = value;
  }

  private void describeWord() {
    String lower = form().toLowerCase(Locale.ROOT);
    set(Trait.REL, Hashes.of(word.relation()));
    set(Trait.UPOS, Hashes.of(word.upos()));
    set(Trait.XPOS, Hashes.of(get(Trait.UPOS), Hashes.of(word.xpos())));
    set(Trait.FEATS, Hashes.of(get(Trait.UPOS), Hashes.of(word.features())));
    set(Trait.WORD, Hashes.of(lower));
    set(Trait.LEMMA, word.lemma().equals("_") ? get(Trait.WORD) : Hashes.of(word.lemma()));
    set(Trait.SUFFIX, Hashes.suffix(lower, 3));
    set(Trait.SHAPE, Hashes.shape(form()));
  }

  private void describePhrase() {
    dependents.sort(TreeWord::compare);
    size = 1;
    boolean capital = looksInitial();
    whDistance = word.features().contains("=Int") || word.features().contains("=Rel") ? 0 : 3;
    signature = Hashes.of(form());
    LongSet more = new LongArraySet();
    for (String feature : word.features().split("\\|", -1)) {
      more.add(Hashes.of(feature));
    }
    for (TreeWord dependent : dependents) {
      size += dependent.size;
      capital |= dependent.get(Trait.CAPITAL) != 0;
      whDistance = Math.min(whDistance, dependent.whDistance + 1);
      signature = Hashes.of(signature, dependent.signature);
      note(dependent, more);
    }
    int scale = Arrays.binarySearch(SIZES, size);
    set(Trait.SIZE, scale < 0 ? ~scale : scale);
    set(Trait.CAPITAL, capital ? 1 : 0);
    set(Trait.WH, whDistance);
    details = more.toLongArray();
    for (long trait : traits) {
      signature = Hashes.of(signature, trait);
    }
  }

  private void note(TreeWord dependent, LongSet more) {
    long relation = dependent.get(Trait.REL);
    if (more.add(relation)) {
      traits[Trait.FRAME.slot] += relation;
    }
    if (dependent.size == 1) {
      more.add(Hashes.of(relation, dependent.get(Trait.WORD)));
    }
    if (dependent.isPunctuation()) {
      traits[Trait.PUNCT.slot] += dependent.get(Trait.WORD);
    } else if (MARKING.contains(dependent.relation()) || dependent.word.upos().equals("ADP")) {
      traits[Trait.MARKER.slot] += dependent.get(Trait.WORD);
    }
  }

  boolean looksInitial() {
    String form = form();
    return Character.isUpperCase(form.codePointAt(0))
        && (form.length() == 1 || !Character.isUpperCase(form.charAt(1)))
        && !Character.isUpperCase(word.lemma().codePointAt(0))
        && !word.upos().equals("PROPN");
  }

  private static int compare(TreeWord a, TreeWord b) {
    return Long.compare(a.signature, b.signature);
  }
}
