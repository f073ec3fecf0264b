package org.coppice.signs.source;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coppice.core.conllu.ConlluReader;
import org.coppice.core.conllu.ConlluSentence;
import org.coppice.core.conllu.ConlluWord;
import org.coppice.core.io.LineReader;
import org.coppice.signs.notation.Cursor;
import org.jspecify.annotations.Nullable;

/** The lemmas of a treebank that have a tag: {@code % words 'fr.conllu' NOUN Gender=Fem -> f}. */
final class TreebankWords {
  private TreebankWords() {}

  /**
   * Reads the rest of the directive. A lemma is taken if most of its uses with the tag have all the
   * features, so that a slip in the treebank does not give a noun a second gender.
   */
  static List<Cursor> entries(Cursor in, Path file, @Nullable Charset encoding) throws IOException {
    int start = in.mark();
    String tag = in.name("left, right, or a treebank's tag such as NOUN");
    List<String> features = new ArrayList<>();
    while (!in.atEnd() && !in.sees("->")) {
      features.add(in.run(c -> true));
    }
    in.expect("->", "'->' and the class of these words");
    String wordClass = in.run(c -> Character.isLetterOrDigit(c) || "_+-".indexOf(c) >= 0);
    if (wordClass.isEmpty()) {
      throw in.expected("the class of these words");
    }
    List<Cursor> entries = new ArrayList<>();
    votes(file, encoding, tag, features)
        .forEach(
            (lemma, votes) -> {
              if (votes > 0) {
                entries.add(new Cursor(WordClass.entry(wordClass, lemma), in.file(), in.line()));
              }
            });
    if (entries.isEmpty()) {
      throw in.errorAt(start, "no lemma of the treebank has this tag and these features");
    }
    return entries;
  }

  private static Map<String, Integer> votes(
      Path file, @Nullable Charset encoding, String tag, List<String> features) throws IOException {
    Map<String, Integer> votes = new TreeMap<>();
    try (LineReader lines = LineReader.open(file, encoding)) {
      ConlluReader reader = new ConlluReader(lines, file.toString());
      for (ConlluSentence tree = reader.next(); tree != null; tree = reader.next()) {
        for (ConlluWord word : tree.words()) {
          if (word.upos().equals(tag) && word.lemma().matches("[^_\"\\s][^\"]*")) {
            boolean fits = List.of(word.features().split("\\|", -1)).containsAll(features);
            votes.merge(word.lemma(), fits ? 1 : -1, Integer::sum);
          }
        }
      }
    }
    return votes;
  }
}
