package org.coppice.contracts;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.core.text.WordList;

/**
 * A made-up language pair with known links. A sentence is a few phrases; each word has one
 * translation, and an adjective follows its noun in the source but precedes it in the target.
 */
public final class ToyCorpus {
  /** Words that are syntax in other toolkits' files are ordinary nouns here. */
  private static final List<String> NOUNS =
      List.of("cat", "dog", "tree", "house", "road", "river", "|||", "<s>", "[X,1]", "(");

  private static final List<String> ADJECTIVES = List.of("red", "old", "big", "wet", "calm");

  private ToyCorpus() {}

  /** The same pairs on every call. */
  public static AlignedCorpus of(int pairs) {
    Random random = new Random(1);
    WordList words = new WordList();
    List<int[]> sources = new ArrayList<>();
    List<int[]> targets = new ArrayList<>();
    List<Links> links = new ArrayList<>();
    for (int pair = 0; pair < pairs; pair++) {
      List<String> source = new ArrayList<>();
      List<String> target = new ArrayList<>();
      IntStream.Builder packed = IntStream.builder();
      for (int phrases = 1 + random.nextInt(4); phrases > 0; phrases--) {
        int at = source.size();
        String noun = NOUNS.get(random.nextInt(NOUNS.size()));
        source.add(foreign(noun));
        if (random.nextInt(3) == 0) {
          String adjective = ADJECTIVES.get(random.nextInt(ADJECTIVES.size()));
          source.add(foreign(adjective));
          target.add(adjective);
          packed.add(Links.pack(at + 1, at));
        }
        packed.add(Links.pack(at, target.size()));
        target.add(noun);
      }
      sources.add(words.addAll(source));
      targets.add(words.addAll(target));
      links.add(Links.of(packed.build().toArray()));
    }
    return new AlignedCorpus(
        new Bitext(words, Sentences.of(sources), Sentences.of(targets)), links);
  }

  private static String foreign(String word) {
    return "ж" + word;
  }

  /** A rule for each linked pair of words, with one score, and a rule that swaps two phrases. */
  static RuleList wordRules(AlignedCorpus corpus) {
    SortedMap<Integer, Integer> translations = new TreeMap<>();
    for (int i = 0; i < corpus.size(); i++) {
      AlignedPair pair = corpus.pair(i);
      for (int link = 0; link < pair.links().size(); link++) {
        translations.put(
            pair.source()[pair.links().source(link)], pair.target()[pair.links().target(link)]);
      }
    }
    RuleList rules = new RuleList();
    rules.begin(new TableSchema(List.of(TableSchema.TARGET_GIVEN_SOURCE), List.of("X")));
    translations.forEach(
        (source, target) -> {
          int[] word = {source};
          int rival = corpus.pair(0).target()[0];
          rules.accept(
              List.of(
                  rule(word, new int[] {target}, Links.pack(0, 0), -0.25f),
                  rule(word, new int[] {target, rival}, Links.pack(0, 0), -1.5f)));
          int[] gapped = {Rule.GAP, source};
          rules.accept(
              List.of(rule(gapped, new int[] {target, Rule.gap(0)}, Links.pack(1, 0), -2)));
        });
    return rules;
  }

  private static Rule rule(int[] source, int[] target, int link, float score) {
    return Rule.unscored(Rule.Kind.EXTRACTED, source, target, Links.of(link))
        .withScores(new float[] {score}, new Rule.Counts(2, 4, 3, 2));
  }
}
