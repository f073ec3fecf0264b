package org.coppice.lm;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.lm.LanguageModel;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.metric.Scorer;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.classes.Exchange;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * N-gram models of induced word classes as a service (Wuebker et al. 2013, "Improving statistical
 * machine translation with word class models"). Classes are few, so longer n-grams recur, and the
 * model judges word order where a model of words has to back off.
 */
@Component(property = Services.NAME + "=word-classes")
@Designate(ocd = WordClassModels.Config.class)
public final class WordClassModels implements LanguageModel {
  private static final FileFormat FORMAT = new FileFormat("word classes", 1);
  private static final String FILE = "classes.bin";

  @ObjectClassDefinition(name = "Word-class language model")
  public @interface Config {
    @AttributeDefinition(description = "The length of the longest n-grams", min = "1", max = "1000")
    int order() default 6;

    @AttributeDefinition(description = "The number of word classes", min = "2", max = "5000")
    int classes() default 100;

    @AttributeDefinition(description = "The most passes of clustering", min = "1")
    int passes() default 10;
  }

  private record Model(TargetModel ngrams, BitSet seen) implements TargetModel {
    @Override
    public Scorer scorer() {
      return ngrams.scorer();
    }

    @Override
    public boolean knows(int word) {
      return seen.get(word);
    }
  }

  @Override
  public void train(
      Sentences text, Vocabulary vocabulary, Path folder, Settings settings, Work work)
      throws IOException {
    Config config = settings.as(Config.class);
    Exchange exchange = cluster(text, vocabulary.size(), config, work.progress());
    int[] classOf = exchange.classes();
    int open = openClass(exchange);
    int[] symbols = Arrays.stream(classOf).map(c -> c == open ? Vocabulary.NONE : c).toArray();
    List<int[]> classText =
        new AbstractList<>() {
          @Override
          public int[] get(int index) {
            int[] sentence = text.get(index).clone();
            for (int at = 0; at < sentence.length; at++) {
              sentence[at] = symbols[sentence[at]];
            }
            return sentence;
          }

          @Override
          public int size() {
            return text.size();
          }
        };
    // No class is rare, so the short n-grams always take the fall-back discounts: that is no news.
    Estimation.write(
        Sentences.of(classText),
        Integer::toString,
        config.order(),
        Estimation.AT_ONCE,
        folder,
        work);
    FORMAT.write(
        folder.resolve(FILE),
        out -> {
          out.writeInt(exchange.words());
          for (int word = Vocabulary.FIRST_WORD; word < classOf.length; word++) {
            if (classOf[word] != Vocabulary.NONE) {
              out.writeString(vocabulary.word(word));
              out.writeInt(classOf[word]);
            }
          }
        });
  }

  private static Exchange cluster(Sentences text, int types, Config config, Progress progress) {
    Exchange exchange = new Exchange(text, types, config.classes());
    try (Progress.Task task =
        progress.start("Clustering words", (long) config.passes() * exchange.words())) {
      boolean moved = true;
      for (int pass = 0; moved && pass < config.passes(); pass++) {
        moved = exchange.pass(task);
      }
    }
    return exchange;
  }

  /** The class with the most words seen once. New words are likeliest there, so it is unk. */
  private static int openClass(Exchange exchange) {
    int[] classOf = exchange.classes();
    int[] seenOnce = new int[classOf.length];
    int open = Vocabulary.NONE;
    for (int word = Vocabulary.FIRST_WORD; word < classOf.length; word++) {
      if (exchange.frequency(word) == 1 && ++seenOnce[classOf[word]] > seenOnce[open]) {
        open = classOf[word];
      }
    }
    return open;
  }

  @Override
  public TargetModel open(Path folder, Vocabulary vocabulary) throws IOException {
    NgramTable table = new NgramTable(folder);
    Object2IntMap<String> numberOfClass = new Object2IntOpenHashMap<>();
    table.spellings().forEach(name -> numberOfClass.put(name, numberOfClass.size()));
    BinaryInput in = FORMAT.read(folder.resolve(FILE));
    int[] numbers = new int[vocabulary.size()];
    BitSet seen = new BitSet();
    for (int left = in.readInt(); left > 0; left--) {
      int word = vocabulary.id(in.readString());
      numbers[word] = numberOfClass.getInt(Integer.toString(in.readInt()));
      seen.set(word, word != Vocabulary.NONE);
    }
    return new Model(new NgramModel(table, numbers), seen);
  }
}
