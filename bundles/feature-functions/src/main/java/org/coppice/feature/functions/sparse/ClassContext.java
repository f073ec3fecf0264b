package org.coppice.feature.functions.sparse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.Work;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.learn.CorpusTemplate;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.Edge;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.classes.Exchange;
import org.coppice.core.io.FileFormat;
import org.osgi.service.component.annotations.Component;

/**
 * {@link WordContext} with the induced class of the neighbour in place of the word, so that what is
 * learned beside one noun holds beside others.
 */
@Component(property = Services.NAME + "=class-context", service = FeatureFunction.class)
public final class ClassContext implements CorpusTemplate {
  private static final FileFormat FORMAT = new FileFormat("source classes", 1);
  private static final String FILE = "classes.bin";
  private static final int CLASSES = 100;
  private static final int PASSES = 5;
  private static final int NEXT = 0;
  private static final int PREVIOUS = 1;

  /** Stores, for each word, the most frequent word of its class, which then names that class. */
  @Override
  public void study(Bitext corpus, Path folder, Settings settings, Work work) throws IOException {
    Exchange exchange = new Exchange(corpus.source(), corpus.vocabulary().size(), CLASSES);
    try (Progress.Task task =
        work.progress().start("clustering source words", (long) PASSES * exchange.words())) {
      for (int pass = 0; pass < PASSES; pass++) {
        exchange.pass(task);
      }
    }
    int[] classes = exchange.classes();
    int[] leaders = new int[Exchange.FIRST_CLASS + CLASSES];
    for (int word = 0; word < classes.length; word++) {
      int leader = leaders[classes[word]];
      if (classes[word] != Vocabulary.NONE
          && (leader == Vocabulary.NONE || exchange.frequency(word) > exchange.frequency(leader))) {
        leaders[classes[word]] = word;
      }
    }
    FORMAT.write(
        folder.resolve(FILE),
        out -> out.writeInts(Arrays.stream(classes).map(c -> leaders[c]).toArray()));
  }

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    int[] leaders = read(settings);
    return new WordTemplate(
        vocabulary, "{0} -> {1} before a word like {2}", "{0} -> {1} after a word like {2}") {
      @Override
      public boolean readsContext() {
        return true;
      }

      @Override
      public void edge(Edge edge, Accumulator values) {
        Rule rule = edge.rule();
        Links links = rule.links();
        int[] sentence = edge.sentence();
        for (int link = 0; link < links.size(); link++) {
          int position = edge.position(links.source(link));
          int target = rule.target()[links.target(link)];
          values.sparse(key(NEXT, sentence[position], target, leader(sentence, position + 1)), 1);
          values.sparse(
              key(PREVIOUS, sentence[position], target, leader(sentence, position - 1)), 1);
        }
      }

      private int leader(int[] sentence, int position) {
        int word = wordAt(sentence, position);
        return word < leaders.length ? leaders[word] : Vocabulary.NONE;
      }
    };
  }

  private static int[] read(Settings settings) {
    String folder = settings.values().get("folder");
    if (folder == null) {
      throw new UsageException(
          "class-context has no word classes; name it in the features of the learn stage, which induces them");
    }
    try {
      return FORMAT.read(Path.of(folder, FILE)).readInts();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
