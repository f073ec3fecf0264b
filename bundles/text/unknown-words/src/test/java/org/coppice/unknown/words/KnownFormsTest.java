package org.coppice.unknown.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.text.UnknownWords;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnownFormsTest {
  private final WordList words = new WordList();
  private final List<int[]> sources = new ArrayList<>();
  private final List<int[]> targets = new ArrayList<>();
  private final Phrases table = new Phrases();
  private final Path folder;

  KnownFormsTest(@TempDir Path folder) {
    this.folder = folder;
    for (String noun :
        List.of("Hund", "Tisch", "Berg", "Boot", "Brief", "Film", "Spiel", "Kreis")) {
      know(noun, "a " + noun, 5);
      know(noun + "e", "a " + noun, 5);
      know(noun + "s", "a " + noun, 5);
    }
    know("Haus", "house", 9);
    know("Tür", "door", 9);
    know("Schiff", "ship", 9);
    know("Stau", "jam", 1);
    know("Staub", "dust", 20);
    know("Becken", "basin", 1);
    know("Ecken", "corners", 20);
    know("John", "John", 9);
    know("Peter", "Peter", 9);
    know("son", "hijo", 9);
    know("東京", "tokyo", 9);
    know("大学", "university", 9);
    know("das Boot", "the Haustisch", 1);
    know("Pforte auf", "door open", 1);
    know("am Hausberg", "at home", 1);
  }

  private void know(String source, String target, int times) {
    int[] from = words.addAll(Tokens.split(source));
    int[] to = words.addAll(Tokens.split(target));
    sources.addAll(Collections.nCopies(times, from));
    targets.addAll(Collections.nCopies(times, to));
    table.rules.add(Rule.unscored(Rule.Kind.EXTRACTED, from, to, Links.NONE));
  }

  private UnknownWords.StandIns train(Settings settings) throws IOException {
    Bitext text = new Bitext(words, Sentences.of(sources), Sentences.of(targets));
    List<Links> links = Collections.nCopies(text.size(), Links.of(Links.pack(0, 0)));
    AlignedCorpus corpus = new AlignedCorpus(text, links);
    KnownForms service = new KnownForms();
    service.train(corpus, table, folder, settings, new Work(1, 1, folder, Progress.SILENT));
    return service.open(folder, words, table, settings);
  }

  private static String rewrite(UnknownWords.StandIns standIns, String sentence) {
    return String.join(" ", standIns.rewrite(Tokens.split(sentence)));
  }

  @ParameterizedTest
  @CsvSource({
    "Haustür, Haus Tür",
    "Haus-Tür, Haus Tür",
    "Hausboottür, Haus Boot Tür",
    "Schiffstür, Schiff Tür",
    "Schiffe, Schiff",
    "die Pforte, die Tür",
    "SCHIFF, Schiff",
    "Staubecken, Staub Ecken",
    "東京大学, 東京 大学",
    "der Hausberg, der Haus Berg"
  })
  void findsKnownWordsInAnUnknownOne(String sentence, String expected) throws IOException {
    assertThat(rewrite(train(Settings.NONE), sentence)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Hunde",
        "Pforte auf",
        "am Hausberg",
        "Haustisch",
        "Johnson",
        "Peters",
        "Schiffo",
        "Hauskatze",
        "Haus2tür",
        "Haus-",
        "-",
        "Hausboothaustür"
      })
  void leavesKnownWordsNamesAndWhatItCannotRead(String sentence) throws IOException {
    assertThat(rewrite(train(Settings.NONE), sentence)).isEqualTo(sentence);
  }

  @Test
  void eachPartCanBeSwitchedOff() throws IOException {
    assertThat(rewrite(train(Settings.NONE.with("max-parts", 1)), "Haustür Schiffe"))
        .isEqualTo("Haustür Schiff");
    assertThat(rewrite(train(Settings.NONE.with("other-forms", false)), "Haustür Schiffe"))
        .isEqualTo("Haus Tür Schiffe");
    assertThat(rewrite(train(Settings.NONE.with("synonyms", false)), "Pforte")).isEqualTo("Pforte");
  }

  @Test
  void aWordThatIsAddedLaterKeepsItsOwnRule() throws IOException {
    train(Settings.NONE);
    know("Haustür", "front door", 1);

    assertThat(rewrite(new KnownForms().open(folder, words, table, Settings.NONE), "Haustür"))
        .isEqualTo("Haustür");
  }

  private static final class Phrases implements RuleTable, RuleTable.Cursor {
    final List<Rule> rules = new ArrayList<>();

    @Override
    public boolean hasPrefix(int[] symbols, int length) {
      return rules.stream()
          .map(Rule::source)
          .anyMatch(
              side -> side.length >= length && Arrays.equals(side, 0, length, symbols, 0, length));
    }

    @Override
    public List<Rule> rules(int[] symbols, int length, int limit) {
      int[] side = Arrays.copyOf(symbols, length);
      return rules.stream()
          .filter(rule -> Arrays.equals(rule.source(), side))
          .limit(limit)
          .toList();
    }

    @Override
    public Cursor cursor() {
      return this;
    }

    @Override
    public TableSchema schema() {
      throw new UnsupportedOperationException();
    }

    @Override
    public void copyTo(RuleSink sink) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void close() {}
  }
}
