package org.coppice.lm;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.lm.ArpaModels;
import org.coppice.api.lm.LanguageModel;
import org.coppice.api.lm.TargetModel;
import org.coppice.api.text.GrowingVocabulary;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.WordList;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** N-gram models of words as a service. */
@Component(property = Services.NAME + "=kneser-ney")
@Designate(ocd = KneserNeyModels.Config.class)
public final class KneserNeyModels implements LanguageModel, ArpaModels {
  @ObjectClassDefinition(name = "Kneser-Ney language model")
  public @interface Config {
    @AttributeDefinition(description = "The length of the longest n-grams", min = "1", max = "1000")
    int order() default 4;
  }

  @Override
  public void train(
      Sentences text, Vocabulary vocabulary, Path folder, Settings settings, Work work)
      throws IOException {
    int order = settings.as(Config.class).order();
    List<String> undefined =
        Estimation.write(text, vocabulary::word, order, Estimation.AT_ONCE, folder, work);
    if (!undefined.isEmpty()) {
      work.progress()
          .warn(
              "the text is too small or repetitive to estimate Kneser-Ney discounts for "
                  + String.join(", ", undefined)
                  + "; using 0.5, 1 and 1.5");
    }
  }

  @Override
  public TargetModel open(Path folder, Vocabulary vocabulary) throws IOException {
    return NgramModel.of(new NgramTable(folder), vocabulary);
  }

  @Override
  public void importArpa(Path arpa, Path folder, GrowingVocabulary words, Work work)
      throws IOException {
    ArpaReader.convert(arpa, folder, work).stream().skip(NgramTrie.FIRST_WORD).forEach(words::add);
  }

  @Override
  public Vocabulary vocabulary(Path folder) throws IOException {
    WordList words = new WordList();
    new NgramTable(folder).spellings().stream().skip(NgramTrie.FIRST_WORD).forEach(words::add);
    return words;
  }

  @Override
  public void exportArpa(Path folder, Writer arpa, UnaryOperator<String> spelling)
      throws IOException {
    new ArpaWriter(new NgramTable(folder), spelling).write(arpa);
  }
}
