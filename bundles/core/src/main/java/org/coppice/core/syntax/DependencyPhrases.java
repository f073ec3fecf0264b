package org.coppice.core.syntax;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.coppice.api.CoppiceException;
import org.coppice.api.syntax.Tree;
import org.coppice.core.conllu.ConlluSentence;
import org.coppice.core.conllu.ConlluWord;
import org.coppice.core.conllu.MultiwordToken;
import org.coppice.core.text.Tokens;

/**
 * Turns a dependency tree into phrases: each word that has dependents heads one flat phrase
 * (Collins, Hajič, Ramshaw and Tillmann 1999). Crossing arcs are first lifted to the head's head
 * until none is left (Nivre and Nilsson 2005).
 */
final class DependencyPhrases {
  private static final String UNSET = "_";
  private static final Map<String, String> PHRASES =
      Map.of("NOUN", "NP", "PROPN", "NP", "PRON", "NP", "VERB", "VP", "AUX", "VP", "NUM", "QP");

  private final ConlluSentence sentence;
  private final String file;

  /** The node above the words without a head. It follows the last word. */
  private final int root;

  private final int[] heads;
  private final IntArrayList[] dependents;

  DependencyPhrases(ConlluSentence sentence, String file) {
    this.sentence = sentence;
    this.file = file;
    this.root = sentence.words().size();
    this.heads =
        sentence.words().stream()
            .mapToInt(word -> word.head() == ConlluWord.ROOT ? root : word.head())
            .toArray();
    this.dependents = new IntArrayList[root + 1];
  }

  ReadTree convert() {
    if (!sentence.wordsOnCycles().isEmpty()) {
      throw error(sentence.defect().orElseThrow() + "; correct the HEAD column");
    }
    requireShallow();
    liftCrossingArcs();
    Arrays.setAll(dependents, unused -> new IntArrayList());
    for (int word = 0; word < root; word++) {
      dependents[heads[word]].add(word);
    }
    List<String> forms = new ArrayList<>(sentence.forms());
    Tree tree = build(forms);
    for (MultiwordToken token : sentence.tokens()) {
      Collections.fill(forms.subList(token.start(), token.end()), "");
      forms.set(token.start(), token.form());
    }
    return new ReadTree(
        sentence.line(), 0, tree, sentence.tokens().isEmpty() ? tree : build(forms));
  }

  private void requireShallow() {
    for (int word = 0; word < root; word++) {
      int depth = 1;
      for (int above = word; above != root; above = heads[above]) {
        if (++depth > Tree.MAX_DEPTH) {
          throw error(TreeFile.TOO_DEEP);
        }
      }
    }
  }

  private void liftCrossingArcs() {
    boolean lifted = true;
    while (lifted) {
      lifted = false;
      for (int word = 0; word < root; word++) {
        while (!isProjective(word)) {
          heads[word] = heads[heads[word]];
          lifted = true;
        }
      }
    }
  }

  /** Whether the word's head is above every word between the two. */
  private boolean isProjective(int word) {
    int head = heads[word];
    int from = Math.min(word, head);
    int to = Math.max(word, head);
    for (int between = from + 1; head != root && between < to; between++) {
      int above = between;
      while (above != head && above != root) {
        above = heads[above];
      }
      if (above != head) {
        return false;
      }
    }
    return true;
  }

  private Tree build(List<String> forms) {
    Tree.Builder tree = new Tree.Builder().open(TreeFile.ROOT);
    dependents[root].forEach(word -> addPhrase(word, forms, tree));
    return tree.close().build();
  }

  private void addPhrase(int head, List<String> forms, Tree.Builder tree) {
    IntArrayList children = dependents[head];
    if (children.isEmpty()) {
      addWord(head, false, forms, tree);
      return;
    }
    tree.open(phraseLabel(head));
    int next = 0;
    for (; next < children.size() && children.getInt(next) < head; next++) {
      addPhrase(children.getInt(next), forms, tree);
    }
    addWord(head, true, forms, tree);
    for (; next < children.size(); next++) {
      addPhrase(children.getInt(next), forms, tree);
    }
    tree.close();
  }

  private void addWord(int word, boolean isHead, List<String> forms, Tree.Builder tree) {
    for (String part : Tokens.split(forms.get(word))) {
      tree.open(tag(word), isHead).word(part).close();
    }
  }

  private String tag(int index) {
    ConlluWord word = sentence.words().get(index);
    String tag = word.upos().equals(UNSET) ? word.xpos() : word.upos();
    return tag.equals(UNSET) ? "X" : String.join("_", Tokens.split(tag));
  }

  private String phraseLabel(int head) {
    if (hasDependent(head, "nsubj") || hasDependent(head, "csubj")) {
      return "S";
    }
    return hasDependent(head, "case") ? "PP" : PHRASES.getOrDefault(tag(head), tag(head) + "P");
  }

  private boolean hasDependent(int head, String relation) {
    return dependents[head]
        .intStream()
        .anyMatch(word -> sentence.words().get(word).relation().startsWith(relation));
  }

  private CoppiceException error(String causeAndRemedy) {
    return CoppiceException.at(file, sentence.line(), causeAndRemedy);
  }
}
