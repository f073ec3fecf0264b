package org.coppice.lm;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;

/** Builds models in a test's folder, all over one vocabulary. */
final class Models {
  final KneserNeyModels service = new KneserNeyModels();
  final WordList words = new WordList();
  final List<String> warnings = new ArrayList<>();
  final Work work;
  private final Path root;

  Models(Path root) {
    this.root = root;
    Progress progress =
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    this.work = new Work(1, 1, root, progress);
  }

  Path folder() throws IOException {
    return Files.createTempDirectory(root, "lm");
  }

  int[] ids(String line) {
    return words.addAll(Tokens.split(line));
  }

  Sentences text(List<String> lines) {
    return Sentences.of(lines.stream().map(this::ids).toList());
  }

  Path train(List<String> lines, int order) throws IOException {
    Path folder = folder();
    service.train(text(lines), words, folder, Settings.NONE.with("order", order), work);
    return folder;
  }

  TargetModel open(Path folder) throws IOException {
    return service.open(folder, words);
  }

  TargetModel read(Path arpa) throws IOException {
    Path folder = folder();
    service.importArpa(arpa, folder, words, work);
    return open(folder);
  }

  TargetModel read(String arpa) throws IOException {
    return read(Files.writeString(root.resolve("model.arpa"), arpa));
  }

  String export(Path folder) throws IOException {
    StringWriter arpa = new StringWriter();
    service.exportArpa(folder, arpa);
    return arpa.toString();
  }

  double log10(TargetModel model, String line) {
    return model.scorer().join(marked(ids(line)), new long[0]) / Math.log(10);
  }

  static int[] marked(int[] sentence) {
    int[] marked = new int[sentence.length + 2];
    marked[0] = Vocabulary.START;
    System.arraycopy(sentence, 0, marked, 1, sentence.length);
    marked[marked.length - 1] = Vocabulary.END;
    return marked;
  }
}
