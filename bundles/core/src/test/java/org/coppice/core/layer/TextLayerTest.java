package org.coppice.core.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.api.corpus.TextPair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextLayerTest {
  private final TextLayer layer = WordForWord.learned();
  private final WordForWord inOrder = new WordForWord(layer, false);
  private final WordForWord reversed = new WordForWord(layer, true);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "_Open the file",
        "Open the fi&le...",
        "<b>Open</b> the <a href=\"/x\">file</a>:",
        "OPEN THE FILE",
        "Open the File.",
        "Open the FILE…",
        "  - Open the “file”\n",
        "Open the fi\u00ADle 😆",
        "(Open **the** [file](a/b.html))",
        "<p>Open the file</p>",
        "Open the file(_O)"
      })
  void theModelSeesPlainLanguage(String text) {
    assertThat(layer.lift(text).paragraphs()).map(Plain::text).containsExactly("Open the file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/etc/default/user",
        "~/.config/new",
        "C:\\Users\\new",
        "images/open-folder.png",
        "list.txt",
        "*.po",
        ".bashrc",
        "--save",
        "--file=new",
        "-o",
        "`git remote add origin`",
        "``print(value)``",
        "<code>open file</code>",
        "user_name",
        "MAX_FILE_SIZE",
        "openFile",
        "save()",
        "[X21X]",
        "50%",
        "{name}",
        "%1$s",
        "<x1/>",
        "https://example.org/open",
        "👍🏽",
        "%s/list.txt",
        "\uFFFC"
      })
  void codeIsOneSlotAndComesThroughUntouched(String code) {
    String text = "Open " + code + " file";
    assertThat(layer.lift(text).whole().text()).isEqualTo("Open %s file");
    assertThat(reversed.translate(text)).isEqualTo("Datei " + code + " öffne");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "and/or",
        "e.g. this",
        "AT&T",
        "R&D",
        "it's the users' own",
        "a - b",
        "1.5",
        "2 * 3 * 4",
        "Cut/copy/paste",
        "this &amp; that"
      })
  void proseIsNoCode(String prose) {
    assertThat(layer.lift(prose).whole().text()).isEqualTo(prose);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "Open <b>the <i>new</i></b> file.|Datei <b><i>neue</i> die</b> öffne.",
        "<b>Open the file.</b> Save the list.|<b>Datei die öffne.</b> Liste die sichere.",
        "Open <b>file. Save</b> list|<b>Datei öffne. Liste sichere</b>",
        "<b>Open file:</b>|<b>Datei öffne:</b>",
        "Open 'the file' list|Liste 'Datei die' öffne",
        "![Open the folder](images/open-folder.png)|![Mappe die öffne](images/open-folder.png)",
        "Open :ref:`new list <file-list>`|:ref:`Liste neue <file-list>` öffne",
        "Open H<sub>2</sub>O|H<sub>2</sub>O öffne",
        "<a>Open</a><a>Save</a>|<a>Öffne</a><a>Sichere</a>",
        "<i class='icon'></i> Open file|<i class='icon'></i> Datei öffne",
        "Open the fil_e|Dat_ei die öffne",
        "Open the &list...|&Liste die öffne...",
        "OPEN THE FILE {name}|{name} DATEI DIE ÖFFNE",
        "write the list to FILE|DATEI nach Liste die schreibe",
        "Open file. 😆 Save list.|Datei öffne. 😆 Liste sichere.",
        "write {a} to {b}|{b} nach {a} schreibe",
        "write %s to %d|%2$d nach %1$s schreibe"
      })
  void whatWasLiftedReturnsWithItsWords(String text, String translation) {
    assertThat(reversed.restored(text)).isEqualTo(new Message.Restored(translation, List.of()));
  }

  @Test
  void aTagWhoseWordIsDroppedTakesTheNextOrIsReported() {
    assertThat(inOrder.translate("<b>please</b> open")).isEqualTo("<b>öffne</b>");
    Message.Restored crowded = inOrder.restored("<b>please</b> <i>open</i>");
    assertThat(crowded.text()).isEqualTo("<b></b><i>öffne</i>");
    assertThat(crowded.warnings()).singleElement().asString().contains("<b></b>");
  }

  @Test
  void aLinkRoundAHashtagStaysClearOfTheOthers() {
    assertThat(reversed.translate("<g0/> open the file <a>#<span>folder</span></a>"))
        .matches("<a>(#\\s?<span>Mappe</span>|<span>Mappe</span>\\s?#)</a> Datei die öffne <g0/>");
  }

  @Test
  void aTextInCapitalsIsReadAsOrdinaryProse() {
    TextLayer flags =
        WordForWord.learned(
            Stream.of("TRUE", "TRUE", "TRUE", "TRUE", "true", "true", "true")
                .map(word -> "please write " + word + "|so")
                .toArray(String[]::new));
    assertThat(flags.lift("WRITE TRUE").whole().text()).isEqualTo("Write true");
    assertThat(layer.lift("FILE: OPEN LIST.TXT").whole().text()).isEqualTo("File: open %s");
  }

  @Test
  void tabsAndColumnsAreKept() {
    assertThat(inOrder.translate("File:\t%s\n")).isEqualTo("Datei:\t%s\n");
    assertThat(inOrder.translate("  -o, --output=FILE        write the list to FILE\n"))
        .isEqualTo("  -o, --output=FILE        schreibe die Liste nach FILE\n");
    assertThat(inOrder.translate("save      the file\nfolder    the list"))
        .isEqualTo("sichere   die Datei\nMappe     die Liste");
  }

  @Test
  void aWrappedSentenceIsTranslatedWholeAndWrappedAgain() {
    String text = "  Open the new file to\n  write the list.\nSave\nfolder\n";
    assertThat(layer.lift(text).paragraphs())
        .map(Plain::text)
        .containsExactly("Open the new file to write the list", "Save", "folder");
    assertThat(inOrder.translate(text))
        .isEqualTo("  Öffne die neue Datei\n  nach schreibe die\n  Liste.\nSichere\nMappe\n");
  }

  @Test
  void theTargetsTypographyIsLearned() {
    WordForWord french =
        new WordForWord(
            WordForWord.learned(
                "Name:|Nom\u00A0:",
                "Open “%s”|Ouvrir «\u00A0%s\u00A0»",
                "Why?|Pourquoi\u202F?",
                "Wait…|Attendez..."),
            false);
    assertThat(french.translate("Open \"%s\"?")).isEqualTo("Öffne «\u00A0%s\u00A0»\u202F?");
    assertThat(french.translate("File:")).isEqualTo("Datei\u00A0:");
    assertThat(french.translate("Save…")).isEqualTo("Sichere...");
  }

  @Test
  void aQuestionIsOpenedWhereTheCorpusDoesSo() {
    WordForWord spanish = new WordForWord(WordForWord.learned("Why?|¿Por qué?"), false);
    assertThat(spanish.translate("<b>Open the file?</b>")).isEqualTo("<b>¿Öffne die Datei?</b>");
  }

  @Test
  void aTextIsSplitBetweenSentencesThatNoPairGoesAcross() {
    String text =
        "Open it.  <b>Save</b> it. “Write. List.” The file to\nwrite:\n\n- Open\tthe file\n";
    assertThat(layer.lift(text).split(inOrder))
        .containsExactly(
            "Open it.  ",
            "<b>Save</b> it. ",
            "“Write. List.” ",
            "The file to\nwrite:\n\n",
            "- Open\tthe file\n");
  }

  @Test
  void titlesHaveCapitalsOnlyWhereTheCorpusGivesThem() {
    assertThat(inOrder.translate("Open the New File")).isEqualTo("Öffne die neue Datei");
    TextLayer titled =
        WordForWord.learned(
            "Open the New File|Öffne die Neue Datei", "so|so schreibe die neue liste nach");
    assertThat(new WordForWord(titled, false).translate("Save the New List"))
        .isEqualTo("Sichere die Neue Liste");
  }

  @Test
  void numbersChangeTheirFormatOnlyIfAsked() {
    String text = "file 1,250.50 to 1.2.3 to 10\u00A0MB";
    assertThat(inOrder.translate(text)).isEqualTo("Datei 1,250.50 nach 1.2.3 nach 10\u00A0MB");
    assertThat(new WordForWord(layer.localizingNumbers(), false).translate(text))
        .isEqualTo("Datei 1.250,50 nach 1.2.3 nach 10\u00A0MB");
  }

  @Test
  void aUsersPatternsAreKept() {
    TextLayer keeping = layer.keeping(List.of(Pattern.compile("New List")));
    assertThat(new WordForWord(keeping, false).translate("Open the <b>New List</b>"))
        .isEqualTo("Öffne die <b>New List</b>");
  }

  @Test
  void bothSidesOfAPairAreLifted() {
    PlainPair pair =
        layer.lift(
            new TextPair("_Write <b>%s</b> to “%s”…", "Nach »%2$s« <b>%1$s</b> sch_reiben …"));
    assertThat(pair.texts()).isEqualTo(new TextPair("Write %s to %s", "Nach %s %s schreiben"));
    assertThat(pair.slotSources()).containsExactly(1, 0);
  }

  @Test
  void aModelOfUnliftedTextKeepsWhatItHasLearned() {
    TextLayer old =
        TextLayer.forUnlifted(WordForWord.ENGLISH_GERMAN, Set.of("open", "file", "{0}")::contains);
    assertThat(old.lift("_Open <b>File</b> “{0}” {1}.").whole().text())
        .isEqualTo("Open File “{0}” %s.");
    assertThat(old.lift("OPEN FILE").whole().text()).isEqualTo("Open file");
    assertThat(TextLayer.NONE.lift("_a <b> B </b> .").whole().text()).isEqualTo("_a <b> B </b> .");
  }
}
