package org.coppice.unknown.words;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.text.UnknownWords;
import org.coppice.api.text.Vocabulary;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Known forms and the parts of compounds as stand-ins, as a service. */
@Component(property = Services.NAME + "=known-forms")
@Designate(ocd = KnownForms.Config.class)
public final class KnownForms implements UnknownWords {
  /** The settings. */
  @ObjectClassDefinition(name = "Known forms")
  public @interface Config {
    /** The most parts. */
    @AttributeDefinition(
        description = "The most parts that a compound is split into; 1 splits none",
        min = "1",
        max = "10")
    int maxParts() default 3;

    /** Whether endings may change. */
    @AttributeDefinition(description = "Let a known word with another ending stand in")
    boolean otherForms() default true;

    /** Whether synonyms stand in. */
    @AttributeDefinition(
        description = "Let a synonym stand in for a word of the corpus that has no rule of its own")
    boolean synonyms() default true;
  }

  @Override
  public void train(
      AlignedCorpus corpus, RuleTable table, Path folder, Settings settings, Work work)
      throws IOException {
    Lexicon lexicon = Lexicon.learn(corpus, table, work.progress());
    work.progress().count("forms", lexicon.forms().size());
    work.progress().count("endings", lexicon.endings().size());
    lexicon.write(folder);
  }

  @Override
  public StandIns open(Path folder, Vocabulary vocabulary, RuleTable table, Settings settings)
      throws IOException {
    Config config = settings.as(Config.class);
    Lexicon lexicon = Lexicon.read(folder);
    Analyser analyser = new Analyser(lexicon, config.maxParts(), config.otherForms());
    Map<String, String> synonyms = config.synonyms() ? lexicon.synonyms() : Map.of();
    return (sentence, position) -> {
      String word = sentence.get(position);
      int id = vocabulary.id(word);
      // A word of the target language, such as a name or a loan, is best passed through.
      boolean stays =
          !Letters.isWord(word)
              || lexicon.targetWords().get(id)
              || lexicon.find(Letters.fold(word)).stream().anyMatch(f -> f.spelling().equals(word))
              || (id != Vocabulary.NONE
                  && new Coverage(table).translates(sentence, position, vocabulary));
      if (stays) {
        return List.of(word);
      }
      List<String> parts = analyser.parts(word);
      return parts.isEmpty() ? List.of(synonyms.getOrDefault(word, word)) : parts;
    };
  }
}
