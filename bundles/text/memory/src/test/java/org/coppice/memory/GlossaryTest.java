package org.coppice.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.corpus.TextPair;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.coppice.model.folder.SpaceCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlossaryTest {
  private static final Glossary GLOSSARY =
      new Glossary(
          List.of(
              new TextPair("file", "Datei"),
              new TextPair("file", "Akte"),
              new TextPair("file system", "Dateisystem"),
              new TextPair("IT", "EDV"),
              new TextPair("Polish", "polnisch"),
              new TextPair("polish", "Politur")),
          new Glossary.Side(new SpaceCodec(), Inflections.NONE),
          new Glossary.Side(new SpaceCodec(), Inflections.NONE),
          Agreement.NONE);

  private static final Glossary INFLECTED =
      new Glossary(
          List.of(
              new TextPair("folder", "Mappe"),
              new TextPair("print", "Druck"),
              new TextPair("user name", "voller Name"),
              new TextPair("file", "Akte"),
              new TextPair("files", "Bestand")),
          side("image images window windows table tables print printer"),
          side("Karte Karten Seite Seiten Mappe Mappen Akten Name Namen Drucke Drucken Druckn"),
          Agreement.NONE);

  private static Glossary.Side side(String words) {
    return new Glossary.Side(new SpaceCodec(), new Inflections(Tokens.split(words)));
  }

  @ParameterizedTest
  @CsvSource({
    "Folders folder, '0-1[[Mappe], [Mappen]] 1-2[[Mappe], [Mappen]]'",
    "printer, ''",
    "print prints, '0-1[[Druck]] 1-2[[Druck], [Druckn]]'",
    "user names, '0-2[[voller, Name], [voller, Namen]]'",
    "file files, 0-1[[Akte]] 1-2[[Bestand]]"
  })
  void findsInflectedTermsAndOffersTheFormsOfTheCorpus(String sentence, String expected) {
    assertThat(show(INFLECTED.find(Tokens.split(sentence)))).isEqualTo(expected);
  }

  @Test
  void offersTheFormsThatTranslateWordsOfTheSameKind() {
    WordList words = new WordList();
    String from = "image images table tables";
    String to = "Karte Karten Mappe Mappen";
    Bitext text =
        new Bitext(
            words,
            Sentences.of(List.of(words.addAll(Tokens.split(from)))),
            Sentences.of(List.of(words.addAll(Tokens.split(to)))));
    Links links = Links.of(IntStream.range(0, 4).map(i -> Links.pack(i, i)).toArray());
    Agreement agreement =
        Agreement.of(new AlignedCorpus(text, List.of(links)), side(from).inflections());
    Glossary glossary =
        new Glossary(List.of(new TextPair("folder", "Mappe")), side(from), side(to), agreement);
    assertThat(show(glossary.find(List.of("folder", "folders"))))
        .isEqualTo("0-1[[Mappe]] 1-2[[Mappen]]");
  }

  private static String show(List<Glossary.Match> matches) {
    return matches.stream()
        .map(match -> match.start() + "-" + match.end() + match.targets())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "a File System file, '1-3[[Dateisystem]] 3-4[[Datei], [Akte]]'",
    "files profile it, ''",
    "IT Polish polish, 0-1[[EDV]] 1-2[[polnisch]] 2-3[[Politur]]"
  })
  void findsTheLongestWholeTerms(String sentence, String expected) {
    assertThat(show(GLOSSARY.find(Tokens.split(sentence)))).isEqualTo(expected);
  }

  @Test
  void tellsWhetherATranslationFollowsIt() {
    assertThat(GLOSSARY.isFollowed("the file", "die Akte")).isTrue();
    assertThat(GLOSSARY.isFollowed("the file", "das Dokument")).isFalse();
    assertThat(INFLECTED.isFollowed("the folders", "die Mappen")).isTrue();
    assertThat(INFLECTED.isFollowed("the folders", "die Ordner")).isFalse();
    assertThat(INFLECTED.isFollowed("the folder name", "der Mappenname")).isTrue();
    assertThat(INFLECTED.isFollowed("the file", "die Kontakte")).isFalse();
    assertThat(INFLECTED.isFollowed("folder in folder", "Mappe im Ordner")).isFalse();
  }
}
