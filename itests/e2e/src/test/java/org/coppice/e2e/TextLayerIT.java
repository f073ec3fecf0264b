package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.core.text.Tokens;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Decorated text, through a model that is trained on decorated text. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TextLayerIT {
  private static final String CORPUS =
      """
      en\tfr
      _Cancel\tAnn_uler
      Delete the folder?\tSupprimer le dossier\u00A0?
      Open the file?\tOuvrir le fichier\u00A0?
      Delete the file\tSupprimer le fichier
      <b>Open</b> the folder…\t<b>Ouvrir</b> le dossier…
      Name:\tNom\u00A0:
      The file: %s\tLe fichier\u00A0: %s
      Open “%s”\tOuvrir «\u00A0%s\u00A0»
      Delete\tSupprimer
      Open\tOuvrir
      the file\tle fichier
      the folder\tle dossier
      file\tfichier
      folder\tdossier
      or delete, or open\tou supprimer, ou ouvrir
      """;

  private static final String LINES =
      """
      Cancel|Annuler
      &Cancel...|&Annuler…
      DELETE THE FOLDER|SUPPRIMER LE DOSSIER
      Delete The Folder|Supprimer le dossier
      Delete the file?|Supprimer le fichier\u00A0?
      The folder: {name}|Le dossier\u00A0: {name}
      Delete “%s”|Supprimer «\u00A0%s\u00A0»
      Name:\t%s|Nom\u00A0:\t%s
      Open the <i>file</i>|Ouvrir le <i>fichier</i>
      <p><b>Open the file.</b> Delete the folder.</p>|<p><b>Ouvrir le fichier.</b> Supprimer le dossier.</p>
      Open the file. 😆 Delete the fol\u00ADder.|Ouvrir le fichier. 😆 Supprimer le dossier.
      Open /etc/file/folder|Ouvrir /etc/file/folder
      Open `delete the file`|Ouvrir `delete the file`
      Delete [X21X]|Supprimer [X21X]
      ![Open the file](folder/open-file.png)|![Ouvrir le fichier](folder/open-file.png)
      -o, --open=FILE      delete FILE|-o, --open=FILE      supprimer FILE
      Open Red Folder|Ouvrir Red Folder
      Open file-12|Ouvrir file-12
      Delete 1.5|Supprimer 1,5
      """;

  private static final String XLIFF =
      """
      <xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
      <file source-language="en" datatype="plaintext" original="a"><body>
      <trans-unit id="a"><source>Delete the <x id="START_LINK_1"/>file<x id="CLOSE_LINK"/></source></trans-unit>
      <trans-unit id="b" maxwidth="12" size-unit="char"><source>Delete the <g id="1">folder</g></source></trans-unit>
      </body></file></xliff>
      """;

  private Path folder;

  @BeforeAll
  void train(@TempDir Path shared) throws IOException {
    folder = shared;
    Files.writeString(folder.resolve("corpus.tsv"), CORPUS);
    Files.writeString(folder.resolve("small.yaml"), "stages: [tokenize, align, extract, lm]");
    run(
            "",
            "train --corpus corpus.tsv --source-lang en --target-lang fr --model model --pipeline small.yaml")
        .succeeded();
  }

  private Outcome run(String input, String command) {
    return Coppice.in(folder).input(input).run(Tokens.split(command).toArray());
  }

  private static List<String> side(int side) {
    return LINES.lines().map(line -> line.split("\\|", -1)[side]).toList();
  }

  @Test
  void translatesTheWordsAndCarriesTheRestAcross() throws IOException {
    Files.writeString(folder.resolve("keep.txt"), "Red Folder\n/file-\\d+/\n");
    String command =
        "translate --model model --format text --set do-not-translate=keep.txt --set localize-numbers=true";
    assertThat(run(String.join("\n", side(0)), command).succeeded().lines()).isEqualTo(side(1));
  }

  @Test
  void pairedCodesOfXliffStayRoundTheirWords() throws IOException {
    Files.writeString(folder.resolve("a.xlf"), XLIFF);
    Outcome outcome = run("", "translate --model model --input a.xlf --output b.xlf").succeeded();
    assertThat(Files.readString(folder.resolve("b.xlf")))
        .contains("Supprimer le <x id=\"START_LINK_1\"/>fichier<x id=\"CLOSE_LINK\"/></target>")
        .contains("Supprimer le <g id=\"1\">dossier</g></target>");
    assertThat(outcome.err()).contains("there is room for 12");
  }
}
