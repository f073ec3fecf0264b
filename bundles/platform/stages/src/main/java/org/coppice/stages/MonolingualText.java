package org.coppice.stages;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.coppice.api.Progress;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.text.GrowingVocabulary;
import org.coppice.api.text.TextCodec;
import org.coppice.core.io.LineReader;
import org.coppice.core.layer.TextLayer;
import org.coppice.core.text.RowSpool;

/** The user's further text in the target language, a sentence a line. */
final class MonolingualText {
  /** The name of the option that gives the files. */
  static final String FILES = "monolingual";

  private MonolingualText() {}

  /**
   * Appends the sentences of all the files. Those of the dev set are left out, since tuning would
   * trust a language model that had seen them far too much.
   *
   * @param words the model's vocabulary, extended; it takes the new words
   */
  static void read(StageContext context, GrowingVocabulary words, RowSpool text)
      throws IOException {
    int known = context.vocabulary().size();
    Set<IntList> dev = new HashSet<>();
    if (context.find(Artefact.DEV).isPresent()) {
      context.dev().references().forEach(all -> all.forEach(one -> dev.add(shape(one, known))));
    }
    TextCodec codec = context.targetCodec();
    TextLayer layer = TextLayer.of(context);
    Progress progress = context.work().progress();
    long kept = 0;
    long ofDev = 0;
    for (Path file : context.files(FILES)) {
      try (LineReader lines = LineReader.open(file, context.encoding().orElse(null));
          Progress.Task task = progress.start("Reading " + file.getFileName(), -1)) {
        for (String line = lines.next(); line != null; line = lines.next()) {
          int[] sentence = words.addAll(codec.tokenize(layer.forTraining(line)));
          if (sentence.length > 0 && dev.contains(shape(sentence, known))) {
            ofDev++;
          } else if (sentence.length > 0) {
            text.add(sentence);
            kept++;
          }
          task.advance(1);
        }
      }
    }
    if (ofDev > 0) {
      progress.warn("left out " + ofDev + " monolingual lines of the dev set");
    }
    progress.count("monolingual sentences", kept);
  }

  /** New words are numbered apart in the dev set and here, so all of them count as one. */
  private static IntList shape(int[] sentence, int known) {
    return IntArrayList.wrap(Arrays.stream(sentence).map(id -> Math.min(id, known)).toArray());
  }
}
