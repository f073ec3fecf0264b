package org.coppice.core.layer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;
import org.coppice.core.io.FileFormat;

/** What the layer learns from a corpus, and a model stores. */
public final class Conventions {
  /** The version of the layer. It must rise with each change to what training text looks like. */
  public static final int VERSION = 1;

  private static final FileFormat FORMAT = new FileFormat("text layer", VERSION);
  private static final String FILE = "conventions.bin";
  private static final int CASING_PAIRS = 500_000;
  private static final int TYPOGRAPHY_PAIRS = 10_000;

  final CaseTable source;
  final CaseTable target;
  final Map<String, String> typography;

  private Conventions(CaseTable source, CaseTable target, Map<String, String> typography) {
    this.source = source;
    this.target = target;
    this.typography = typography;
  }

  /** Learns from pairs, or from an even sample if they are many. They are read twice. */
  public static Conventions learn(
      Iterable<TextPair> pairs, int size, TextTraits text, Progress progress) {
    CaseTable none = new CaseTable(false, List.of(), List.of());
    TextLayer unlearned = TextLayer.of(new Conventions(none, none, Map.of()), text);
    CaseTable.Counter sources = new CaseTable.Counter();
    CaseTable.Counter targets = new CaseTable.Counter();
    try (Progress.Task task = progress.start("typography", 2L * size)) {
      sample(
          pairs,
          1 + size / CASING_PAIRS,
          task,
          pair -> {
            List<Bare> sides = unlearned.bare(pair);
            sources.add(sides.get(0).text);
            targets.add(sides.get(1).text);
          });
      CaseTable source = sources.table(Locale.forLanguageTag(text.sourceLanguage()));
      CaseTable target = targets.table(Locale.forLanguageTag(text.targetLanguage()));
      TextLayer cased = TextLayer.of(new Conventions(source, target, Map.of()), text);
      Typography.Counter typography = new Typography.Counter();
      sample(pairs, 1 + size / TYPOGRAPHY_PAIRS, task, pair -> typography.add(cased.lift(pair)));
      return new Conventions(source, target, typography.habits());
    }
  }

  private static void sample(
      Iterable<TextPair> pairs, int step, Progress.Task task, Consumer<TextPair> use) {
    int index = 0;
    for (TextPair pair : pairs) {
      if (index++ % step == 0) {
        use.accept(pair);
      }
      task.advance(1);
    }
  }

  /** Reads what {@link #write} wrote. */
  public static Conventions read(Path folder) throws IOException {
    BinaryInput in = FORMAT.load(folder.resolve(FILE));
    CaseTable source = new CaseTable(in.readInt() != 0, words(in), words(in));
    CaseTable target = new CaseTable(in.readInt() != 0, words(in), words(in));
    Map<String, String> typography = new TreeMap<>();
    words(in).forEach(question -> typography.put(question, in.readString()));
    return new Conventions(source, target, typography);
  }

  private static List<String> words(BinaryInput in) {
    return IntStream.range(0, in.readInt()).mapToObj(i -> in.readString()).toList();
  }

  /** Writes a file into a folder. */
  public void write(Path folder) throws IOException {
    FORMAT.write(
        folder.resolve(FILE),
        out -> {
          for (CaseTable table : List.of(source, target)) {
            out.writeInt(table.capitalizesNouns() ? 1 : 0);
            write(table.usual(), out);
            write(table.rivals(), out);
          }
          write(typography.keySet(), out);
          for (String answer : typography.values()) {
            out.writeString(answer);
          }
        });
  }

  private static void write(Collection<String> words, BinaryOutput out) throws IOException {
    out.writeInt(words.size());
    for (String word : words) {
      out.writeString(word);
    }
  }
}
