package org.coppice.unknown.words;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;

/**
 * What a corpus and its rules say about single words. Immutable.
 *
 * @param forms the source words with rules of their own, by their lower case
 * @param synonyms see {@link Synonyms}
 * @param targetWords the ids on the target side
 */
record Lexicon(
    Map<String, List<Form>> forms,
    Endings endings,
    Map<String, String> synonyms,
    BitSet targetWords) {
  private static final FileFormat FORMAT = new FileFormat("word forms", 1);
  private static final String FILE = "forms.bin";

  static Lexicon learn(AlignedCorpus corpus, RuleTable table, Progress progress) {
    Bitext text = corpus.text();
    Vocabulary words = text.vocabulary();
    int[] frequencies = new int[words.size()];
    BitSet targetWords = new BitSet();
    for (int pair = 0; pair < text.size(); pair++) {
      Arrays.stream(text.source().get(pair)).forEach(word -> frequencies[word]++);
      Arrays.stream(text.target().get(pair)).forEach(targetWords::set);
    }
    double total = Arrays.stream(frequencies).asLongStream().sum();
    Map<Integer, Rule> best = bestRules(words, frequencies, new Coverage(table), progress);
    Map<String, List<Form>> forms = new LinkedHashMap<>();
    SortedMap<String, String> translations = new TreeMap<>();
    best.forEach(
        (id, rule) -> {
          String word = words.word(id);
          String translation = String.join(" ", words.words(rule.target()));
          add(
              new Form(word, (float) Math.log(frequencies[id] / total), translation.equals(word)),
              forms);
          translations.putIfAbsent(Letters.fold(word), Letters.fold(translation));
        });
    return new Lexicon(
        forms, Endings.learn(translations), Synonyms.find(corpus, best), targetWords);
  }

  /** The best rule of each source word that has one, the most frequent word first. */
  private static Map<Integer, Rule> bestRules(
      Vocabulary words, int[] frequencies, Coverage rules, Progress progress) {
    int[] ids =
        IntStream.range(0, words.size())
            .filter(id -> frequencies[id] > 0 && Letters.isWord(words.word(id)))
            .toArray();
    IntArrays.stableSort(ids, (a, b) -> Integer.compare(frequencies[b], frequencies[a]));
    Map<Integer, Rule> best = new LinkedHashMap<>();
    try (Progress.Task task = progress.start("Looking up word forms", ids.length)) {
      for (int id : ids) {
        Rule rule = rules.best(new int[] {id}, 1);
        if (rule != null) {
          best.put(id, rule);
        }
        task.advance(1);
      }
    }
    return best;
  }

  private static void add(Form form, Map<String, List<Form>> forms) {
    forms.computeIfAbsent(Letters.fold(form.spelling()), folded -> new ArrayList<>(1)).add(form);
  }

  /** The forms with this lower case. */
  List<Form> find(String folded) {
    return forms.getOrDefault(folded, List.of());
  }

  static Lexicon read(Path folder) throws IOException {
    BinaryInput in = FORMAT.read(folder.resolve(FILE));
    Map<String, List<Form>> forms = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      add(new Form(in.readString(), in.readFloat(), in.readInt() != 0), forms);
    }
    Map<String, String> synonyms = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      synonyms.put(in.readString(), in.readString());
    }
    return new Lexicon(forms, Endings.read(in), synonyms, BitSet.valueOf(in.readLongs()));
  }

  void write(Path folder) throws IOException {
    List<Form> all = forms.values().stream().flatMap(List::stream).toList();
    FORMAT.write(
        folder.resolve(FILE),
        out -> {
          out.writeInt(all.size());
          for (Form form : all) {
            out.writeString(form.spelling());
            out.writeFloat(form.logFrequency());
            out.writeInt(form.copied() ? 1 : 0);
          }
          out.writeInt(synonyms.size());
          for (Map.Entry<String, String> synonym : synonyms.entrySet()) {
            out.writeString(synonym.getKey());
            out.writeString(synonym.getValue());
          }
          endings.write(out);
          out.writeLongs(targetWords.toLongArray());
        });
  }
}
