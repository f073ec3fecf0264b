package org.coppice.forest.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.core.text.LinkNotation;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;

/** Rules and one pair, written out. */
final class WrittenRules {
  private final WordList words = new WordList();
  private final MemoryTable table = new MemoryTable();
  private final List<String> labels;
  private final AlignedCorpus corpus;

  WrittenRules(String source, String target, String links, String... labels) {
    this.labels = List.of(labels);
    table.begin(new TableSchema(List.of(TableSchema.TARGET_GIVEN_SOURCE), this.labels));
    int[] from = side(source);
    int[] to = side(target);
    Bitext text = new Bitext(words, Sentences.of(List.of(from)), Sentences.of(List.of(to)));
    corpus =
        new AlignedCorpus(
            text,
            List.of(LinkNotation.parse(links, from.length, to.length, CoppiceException::new)));
  }

  /** Adds a rule. A source gap is its label, and a target gap is its number, from 1. */
  Rule add(String label, String source, String target, double score) {
    int[] gapLabels =
        Tokens.split(source).stream().filter(labels::contains).mapToInt(labels::indexOf).toArray();
    Rule rule =
        new Rule(
            Rule.Kind.EXTRACTED,
            labels.indexOf(label),
            side(source),
            side(target),
            gapLabels,
            Links.NONE,
            new float[] {(float) score},
            new Rule.Counts(2, 4, 4, 2),
            new int[0]);
    table.accept(List.of(rule));
    return rule;
  }

  private int[] side(String text) {
    return Tokens.split(text).stream()
        .mapToInt(
            token ->
                labels.contains(token)
                    ? Rule.GAP
                    : token.matches("\\d")
                        ? Rule.gap(Integer.parseInt(token) - 1)
                        : words.add(token))
        .toArray();
  }

  Toy toy(Path folder) throws IOException {
    return Toy.of(corpus, table, folder);
  }

  /** The rules of a derivation, without glue. */
  static Set<Rule> rulesOf(Derivation node) {
    Set<Rule> rules = new HashSet<>();
    if (node.rule().kind() != Rule.Kind.GLUE) {
      rules.add(node.rule());
    }
    node.children().forEach(child -> rules.addAll(rulesOf(child)));
    return rules;
  }
}
