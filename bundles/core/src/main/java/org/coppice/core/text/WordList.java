package org.coppice.core.text;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.text.GrowingVocabulary;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;
import org.jspecify.annotations.Nullable;

/** A vocabulary in memory. It may extend another, which it leaves unchanged. */
public final class WordList implements GrowingVocabulary {
  private static final FileFormat FORMAT = new FileFormat("vocabulary", 1);
  private static final List<String> MARKERS = List.of("<unk>", "<s>", "</s>");

  private final @Nullable Vocabulary base;
  private final int firstOwn;
  private final List<String> words = new ArrayList<>();
  private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();

  /** A vocabulary of the markers alone. */
  public WordList() {
    this.base = null;
    this.firstOwn = FIRST_WORD;
  }

  /** The words of {@code base}, which must not grow, and then those added here. Copies nothing. */
  public WordList(Vocabulary base) {
    this.base = base;
    this.firstOwn = base.size();
  }

  /** Reads what {@link #write} wrote. */
  public static WordList read(Path file) throws IOException {
    BinaryInput in = FORMAT.load(file);
    WordList list = new WordList();
    int count = in.readInt();
    list.ids.ensureCapacity(count);
    for (int i = 0; i < count; i++) {
      list.add(in.readString());
    }
    return list;
  }

  /** Writes any vocabulary. */
  public static void write(Vocabulary vocabulary, Path file) throws IOException {
    FORMAT.write(
        file,
        out -> {
          out.writeInt(vocabulary.size() - FIRST_WORD);
          for (int id = FIRST_WORD; id < vocabulary.size(); id++) {
            out.writeString(vocabulary.word(id));
          }
        });
  }

  @Override
  public int size() {
    return firstOwn + words.size();
  }

  @Override
  public int id(String word) {
    int id = base == null ? NONE : base.id(word);
    return id != NONE ? id : ids.getOrDefault(word, NONE);
  }

  @Override
  public String word(int id) {
    if (id >= firstOwn) {
      return words.get(id - firstOwn);
    }
    return base == null ? MARKERS.get(id) : base.word(id);
  }

  @Override
  public int add(String word) {
    int id = id(word);
    if (id == NONE) {
      id = size();
      words.add(word);
      ids.put(word, id);
    }
    return id;
  }
}
