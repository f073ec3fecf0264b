package org.coppice.stages;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coppice.api.Progress;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.text.GrowingVocabulary;
import org.coppice.api.text.TextCodec;
import org.coppice.core.io.LineReader;
import org.coppice.core.layer.TextLayer;

/** The user's further text in the target language, a sentence a line. */
final class MonolingualText {
  /** The name of the option that gives the files. */
  static final String FILES = "monolingual";

  private MonolingualText() {}

  /**
   * The sentences of all the files. Those of the dev set are left out, since tuning would trust a
   * language model that had seen them far too much.
   *
   * @param words the model's vocabulary, extended; it takes the new words
   */
  static List<int[]> read(StageContext context, GrowingVocabulary words) throws IOException {
    int known = context.vocabulary().size();
    Set<IntList> dev = new HashSet<>();
    if (context.find(Artefact.DEV).isPresent()) {
      context.dev().references().forEach(all -> all.forEach(one -> dev.add(shape(one, known))));
    }
    TextCodec codec = context.targetCodec();
    TextLayer layer = TextLayer.of(context);
    Progress progress = context.work().progress();
    List<int[]> sentences = new ArrayList<>();
    for (Path file : context.files(FILES)) {
      try (LineReader lines = LineReader.open(file, context.encoding().orElse(null));
          Progress.Task task = progress.start("Reading " + file.getFileName(), -1)) {
        for (String line = lines.next(); line != null; line = lines.next()) {
          sentences.add(words.addAll(codec.tokenize(layer.forTraining(line))));
          task.advance(1);
        }
      }
    }
    sentences.removeIf(sentence -> sentence.length == 0);
    int read = sentences.size();
    if (sentences.removeIf(sentence -> dev.contains(shape(sentence, known)))) {
      progress.warn("left out " + (read - sentences.size()) + " monolingual lines of the dev set");
    }
    progress.count("monolingual sentences", sentences.size());
    return sentences;
  }

  /** New words are numbered apart in the dev set and here, so all of them count as one. */
  private static IntList shape(int[] sentence, int known) {
    return IntArrayList.wrap(Arrays.stream(sentence).map(id -> Math.min(id, known)).toArray());
  }
}
