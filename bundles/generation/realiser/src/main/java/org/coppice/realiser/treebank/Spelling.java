package org.coppice.realiser.treebank;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coppice.core.conllu.ConlluSentence;
import org.coppice.core.conllu.MultiwordToken;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;
import org.coppice.realiser.precedence.Classifier;
import org.coppice.realiser.precedence.Hashes;
import org.coppice.signs.grammar.Capitals;

/**
 * How a treebank writes its words down: which it contracts into one token ("de le" as "du"), and
 * where it leaves out the space. Immutable and thread-safe.
 */
final class Spelling {
  private static final int LONGEST_CONTRACTION = 4;

  /** A written token, and how many words it stands for. */
  private record Token(String form, int words, boolean spaceAfter) {}

  private final SortedMap<String, String> contractions;
  private final Classifier contracts;
  private final Classifier glues;

  private Spelling(SortedMap<String, String> contractions, Classifier contracts, Classifier glues) {
    this.contractions = contractions;
    this.contracts = contracts;
    this.glues = glues;
  }

  static Spelling train(List<ConlluSentence> treebank, long seed) {
    SortedMap<String, String> contractions = commonestContractions(treebank);
    List<Classifier.Example> contracting = new ArrayList<>();
    List<Classifier.Example> gluing = new ArrayList<>();
    for (ConlluSentence sentence : treebank) {
      List<Token> tokens = tokens(sentence);
      List<String> words = sentence.forms();
      List<long[]> gaps = gaps(tokens.stream().map(Token::form).toList());
      for (int i = 0, at = 0; i < tokens.size(); at += tokens.get(i++).words) {
        for (int end : candidates(words, at, contractions)) {
          boolean contracted = tokens.get(i).words == end - at;
          contracting.add(new Classifier.Example(features(words, at, end), contracted));
        }
        if (i < gaps.size()) {
          gluing.add(new Classifier.Example(gaps.get(i), !tokens.get(i).spaceAfter));
        }
      }
    }
    return new Spelling(
        contractions, Classifier.train(contracting, seed), Classifier.train(gluing, seed));
  }

  static Spelling read(BinaryInput in) {
    SortedMap<String, String> contractions = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      contractions.put(in.readString(), in.readString());
    }
    return new Spelling(contractions, Classifier.read(in), Classifier.read(in));
  }

  void write(BinaryOutput out) throws IOException {
    out.writeInt(contractions.size());
    for (Map.Entry<String, String> contraction : contractions.entrySet()) {
      out.writeString(contraction.getKey());
      out.writeString(contraction.getValue());
    }
    contracts.write(out);
    glues.write(out);
  }

  String spell(List<String> words) {
    List<String> tokens = new ArrayList<>();
    for (int at = 0; at < words.size(); ) {
      int end = at + 1;
      for (int candidate : candidates(words, at, contractions)) {
        end = contracts.logOdds(features(words, at, candidate)) > 0 ? candidate : end;
      }
      tokens.add(end == at + 1 ? words.get(at) : contract(words, at, end));
      at = end;
    }
    List<long[]> gaps = gaps(tokens);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      text.append(i == 0 || glues.logOdds(gaps.get(i - 1)) > 0 ? "" : " ").append(tokens.get(i));
    }
    return text.toString();
  }

  private String contract(List<String> words, int start, int end) {
    String form = Objects.requireNonNull(contractions.get(key(words, start, end)));
    return Character.isUpperCase(words.get(start).codePointAt(0)) ? Capitals.raise(form) : form;
  }

  private static SortedMap<String, String> commonestContractions(List<ConlluSentence> treebank) {
    Map<List<String>, Integer> counts = new LinkedHashMap<>();
    for (ConlluSentence sentence : treebank) {
      int at = 0;
      for (Token token : tokens(sentence)) {
        if (token.words > 1) {
          String key = key(sentence.forms(), at, at + token.words);
          counts.merge(List.of(key, token.form.toLowerCase(Locale.ROOT)), 1, Integer::sum);
        }
        at += token.words;
      }
    }
    SortedMap<String, String> commonest = new TreeMap<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .forEach(count -> commonest.put(count.getKey().get(0), count.getKey().get(1)));
    return commonest;
  }

  /** A multi-word token that only runs its words together counts as those words without spaces. */
  private static List<Token> tokens(ConlluSentence sentence) {
    List<Token> tokens = new ArrayList<>();
    List<String> forms = sentence.forms();
    Map<Integer, MultiwordToken> byStart = new HashMap<>();
    sentence.tokens().forEach(token -> byStart.put(token.start(), token));
    for (int at = 0; at < forms.size(); ) {
      MultiwordToken multi = byStart.get(at);
      if (multi == null) {
        tokens.add(new Token(forms.get(at), 1, sentence.words().get(at++).spaceAfter()));
      } else if (multi.form().equals(String.join("", forms.subList(at, multi.end())))) {
        for (; at < multi.end(); at++) {
          tokens.add(new Token(forms.get(at), 1, at + 1 == multi.end() && multi.spaceAfter()));
        }
      } else {
        tokens.add(new Token(multi.form(), multi.end() - at, multi.spaceAfter()));
        at = multi.end();
      }
    }
    return tokens;
  }

  /** The ends of the known contractions that start at a word, shortest first. */
  private static List<Integer> candidates(
      List<String> words, int start, SortedMap<String, String> known) {
    List<Integer> ends = new ArrayList<>();
    for (int end = start + 2; end <= Math.min(words.size(), start + LONGEST_CONTRACTION); end++) {
      if (known.containsKey(key(words, start, end))) {
        ends.add(end);
      }
    }
    return ends;
  }

  private static String key(List<String> words, int start, int end) {
    return String.join("\t", words.subList(start, end)).toLowerCase(Locale.ROOT);
  }

  private static long[] features(List<String> words, int start, int end) {
    long key = Hashes.of(key(words, start, end));
    String next = end < words.size() ? words.get(end) : "";
    long previous = Hashes.of(start > 0 ? words.get(start - 1) : "");
    return new long[] {0, key, Hashes.of(key, previous), Hashes.of(next), Hashes.suffix(next, 2)};
  }

  /** The features of each gap. How often a mark has come tells an opening quote from a closing. */
  private static List<long[]> gaps(List<String> tokens) {
    List<long[]> gaps = new ArrayList<>();
    Object2IntOpenHashMap<String> seen = new Object2IntOpenHashMap<>();
    long[] before = null;
    for (String token : tokens) {
      long word = Hashes.of(token.toLowerCase(Locale.ROOT));
      long[] own = {word, Hashes.shape(token), Hashes.of(word, seen.addTo(token, 1) % 2)};
      if (before != null) {
        gaps.add(
            new long[] {
              0,
              before[0],
              own[0],
              before[2],
              own[2],
              before[1],
              own[1],
              Hashes.of(before[0], own[0]),
              Hashes.of(before[0], own[1]),
              Hashes.of(before[1], own[0]),
              Hashes.of(before[1], own[1])
            });
      }
      before = own;
    }
    return gaps;
  }
}
