package org.coppice.transfer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.lm.LanguageModel;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.WordList;

/**
 * Scores whole sentences with a language model. Case and punctuation are ignored, and a script
 * without spaces is scored by character. Immutable and thread-safe.
 */
final class Ranker implements ToDoubleFunction<String> {
  private static final Pattern TOKEN =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]+");
  private static final String WORDS = "words.bin";
  private static final String MODEL = "model";

  private final Vocabulary words;
  private final TargetModel model;

  Ranker(LanguageModel kind, Path folder) throws IOException {
    this.words = WordList.read(folder.resolve(WORDS));
    this.model = kind.open(folder.resolve(MODEL), words);
  }

  static void train(
      List<String> text, LanguageModel kind, Path folder, Settings settings, Work work)
      throws IOException {
    WordList words = new WordList();
    List<int[]> sentences = text.stream().map(line -> words.addAll(tokens(line))).toList();
    kind.train(
        Sentences.of(sentences),
        words,
        Files.createDirectory(folder.resolve(MODEL)),
        settings,
        work);
    WordList.write(words, folder.resolve(WORDS));
  }

  /** The natural log of a sentence's probability. */
  @Override
  public double applyAsDouble(String sentence) {
    IntArrayList ids = IntArrayList.of(Vocabulary.START);
    ids.addElements(1, new WordList(words).addAll(tokens(sentence)));
    ids.add(Vocabulary.END);
    return model.scorer().join(ids.toIntArray(), new long[0]);
  }

  private static List<String> tokens(String line) {
    return TOKEN.matcher(line.toLowerCase(Locale.ROOT)).results().map(MatchResult::group).toList();
  }
}
