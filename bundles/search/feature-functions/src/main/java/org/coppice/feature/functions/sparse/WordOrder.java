package org.coppice.feature.functions.sparse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.learn.CorpusTemplate;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.features.OrderFeatures;
import org.osgi.service.component.annotations.Component;

/**
 * Whether two source words change places, judged by those words, their neighbours and the induced
 * classes of the words between them (after Tromble and Eisner 2009). The dense feature {@code
 * swaps} counts such pairs, so that a tuner can make up for what the rules' own scores know.
 */
@Component(property = Services.NAME + "=word-order", service = FeatureFunction.class)
public final class WordOrder implements CorpusTemplate {
  private static final int LEFT = 0;
  private static final int RIGHT = 1;
  private static final int LEFT_WITH_CLASS = 2;
  private static final int RIGHT_WITH_CLASS = 3;
  private static final int CLASSES = 4;
  private static final int WORDS = 5;
  private static final int BEFORE_LEFT = 6;
  private static final int AFTER_LEFT = 7;
  private static final int BEFORE_RIGHT = 8;
  private static final int AFTER_RIGHT = 9;
  private static final int CLASS_AFTER_LEFT = 10;
  private static final int CLASS_BEFORE_RIGHT = 11;
  private static final int CLASS_AFTER_RIGHT = 12;
  private static final int CLASSES_AFTER = 13;
  private static final int BETWEEN = 14;

  private static final String[] PATTERNS = {
    "{0} goes behind the word #1 after it",
    "{0} goes ahead of the word #1 before it",
    "{0} goes behind a word like {1}, #2 after it",
    "{1} goes ahead of a word like {0}, #2 before it",
    "words like {0} and {1} swap, #2 apart",
    "{0} and {1} swap, #2 apart",
    "a word like {1} after {0} goes behind the word #2 after it",
    "a word like {0} before {1} goes behind the word #2 after it",
    "a word like {1} after {0} goes ahead of the word #2 before it",
    "a word like {0} before {1} goes ahead of the word #2 before it",
    "the first of words like {0} {1} goes behind a word like {2}",
    "a word like {0} goes behind the second of words like {1} {2}",
    "a word like {0} goes behind the first of words like {1} {2}",
    "the words before ones like {0} and {1} swap, #2 apart",
    "words swap across a word like {0}, #1 apart"
  };

  /** The ranges of distances that features tell apart. The first is theirs together from 3 on. */
  private static final List<String> RANGES =
      List.of("3 or more", "1", "2", "3", "4 or 5", "6 to 9", "10 or more");

  private static final int NEAR = 2;

  /** See {@link ContextTemplate#ONE_OF_MANY}. */
  private static final double VALUE = 0.4;

  @Override
  public void study(Bitext corpus, Path folder, Settings settings, Work work) throws IOException {
    WordClasses.induce(corpus.source(), corpus.vocabulary(), folder, work.progress());
  }

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new Swaps(vocabulary, WordClasses.read("word-order", settings));
  }

  private static final class Swaps extends WordTemplate implements OrderFeatures {
    private final WordClasses classes;

    Swaps(Vocabulary vocabulary, WordClasses classes) {
      super(vocabulary, PATTERNS);
      this.classes = classes;
    }

    @Override
    public List<String> denseNames() {
      return List.of("swaps");
    }

    @Override
    public void swap(int[] sentence, int left, int right, Accumulator values) {
      int distance = right - left;
      int range = distance <= 3 ? distance : distance <= 5 ? 4 : distance <= 9 ? 5 : 6;
      int roughly = distance <= NEAR ? distance : 0;
      int first = at(sentence, left);
      int second = at(sentence, right);
      values.dense(0, 1);
      add(key(LEFT, sentence[left], range), values);
      add(key(RIGHT, sentence[right], range), values);
      add(key(LEFT_WITH_CLASS, sentence[left], second, roughly), values);
      add(key(RIGHT_WITH_CLASS, first, sentence[right], roughly), values);
      add(key(CLASSES, first, second, range), values);
      if (distance <= NEAR) {
        add(key(WORDS, sentence[left], sentence[right], distance), values);
      }
      add(key(BEFORE_LEFT, wordAt(sentence, left - 1), first, roughly), values);
      add(key(AFTER_LEFT, first, sentence[left + 1], roughly), values);
      add(key(BEFORE_RIGHT, sentence[right - 1], second, roughly), values);
      add(key(AFTER_RIGHT, second, wordAt(sentence, right + 1), roughly), values);
      add(key(CLASS_AFTER_LEFT, first, at(sentence, left + 1), second), values);
      add(key(CLASS_BEFORE_RIGHT, first, at(sentence, right - 1), second), values);
      add(key(CLASS_AFTER_RIGHT, first, second, at(sentence, right + 1)), values);
      add(key(CLASSES_AFTER, at(sentence, left + 1), at(sentence, right + 1), roughly), values);
      for (int between = left + 1; between < right; between++) {
        int kind = at(sentence, between);
        if (isFirstAfter(sentence, left, between, kind)) {
          add(key(BETWEEN, kind, roughly), values);
        }
      }
    }

    private static void add(long key, Accumulator values) {
      values.sparse(key, VALUE);
    }

    private boolean isFirstAfter(int[] sentence, int left, int position, int kind) {
      int earlier = left + 1;
      while (at(sentence, earlier) != kind) {
        earlier++;
      }
      return earlier == position;
    }

    private int at(int[] sentence, int position) {
      return classes.of(wordAt(sentence, position));
    }

    @Override
    String spell(int range) {
      return RANGES.get(range);
    }
  }
}
