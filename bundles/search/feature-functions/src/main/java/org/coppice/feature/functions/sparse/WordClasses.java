package org.coppice.feature.functions.sparse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.classes.Exchange;
import org.coppice.core.io.FileFormat;

/** The induced classes of one language's words. A class is named by its most frequent word. */
final class WordClasses {
  private static final FileFormat FORMAT = new FileFormat("source classes", 1);
  private static final String FILE = "classes.bin";
  private static final int CLASSES = 100;
  private static final int PASSES = 5;

  private final int[] mostFrequentWords;

  private WordClasses(int[] mostFrequentWords) {
    this.mostFrequentWords = mostFrequentWords;
  }

  /** Clusters the words of a text, and writes the result into a folder. */
  static void induce(Sentences text, Vocabulary vocabulary, Path folder, Progress progress)
      throws IOException {
    Exchange exchange = new Exchange(text, vocabulary.size(), CLASSES);
    try (Progress.Task task =
        progress.start("clustering words", (long) PASSES * exchange.words())) {
      for (int pass = 0; pass < PASSES; pass++) {
        exchange.pass(task);
      }
    }
    int[] classes = exchange.classes();
    int[] mostFrequentWords = new int[Exchange.FIRST_CLASS + CLASSES];
    for (int word = 0; word < classes.length; word++) {
      int leader = mostFrequentWords[classes[word]];
      if (classes[word] != Vocabulary.NONE
          && (leader == Vocabulary.NONE || exchange.frequency(word) > exchange.frequency(leader))) {
        mostFrequentWords[classes[word]] = word;
      }
    }
    FORMAT.write(
        folder.resolve(FILE),
        out -> out.writeInts(Arrays.stream(classes).map(c -> mostFrequentWords[c]).toArray()));
  }

  /** The classes in the folder that a template's settings name. */
  static WordClasses read(String template, Settings settings) {
    String folder = settings.values().get("folder");
    if (folder == null) {
      throw new UsageException(
          template
              + " has no word classes; name it in the features of the learn stage, which induces them");
    }
    try {
      return new WordClasses(FORMAT.read(Path.of(folder, FILE)).readInts());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The name of a word's class; {@link Vocabulary#NONE} if the text lacked the word. */
  int of(int word) {
    return word < mostFrequentWords.length ? mostFrequentWords[word] : Vocabulary.NONE;
  }
}
