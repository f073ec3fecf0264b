package org.coppice.tokenizer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;

/**
 * What the tokenizer has learned about a language.
 *
 * @param unspaced whether most of its words are in a script without spaces
 * @param startsWithCapital whether most of its lines start with a capital
 * @param lowerCaseWords the words that are usually in lower case within a sentence, sorted
 * @param abbreviations the words whose full stop usually ends no sentence, sorted
 */
record Habits(
    String language,
    boolean unspaced,
    boolean startsWithCapital,
    List<String> lowerCaseWords,
    List<String> abbreviations) {
  private static final FileFormat FORMAT = new FileFormat("tokenizer", 1);
  private static final String FILE = "habits.bin";

  static Habits read(Path folder) throws IOException {
    BinaryInput in = FORMAT.load(folder.resolve(FILE));
    return new Habits(in.readString(), in.readInt() != 0, in.readInt() != 0, words(in), words(in));
  }

  void write(Path folder) throws IOException {
    FORMAT.write(
        folder.resolve(FILE),
        out -> {
          out.writeString(language);
          out.writeInt(unspaced ? 1 : 0);
          out.writeInt(startsWithCapital ? 1 : 0);
          for (List<String> words : List.of(lowerCaseWords, abbreviations)) {
            out.writeInt(words.size());
            for (String word : words) {
              out.writeString(word);
            }
          }
        });
  }

  private static List<String> words(BinaryInput in) {
    String[] words = new String[in.readInt()];
    Arrays.setAll(words, i -> in.readString());
    return List.of(words);
  }
}
