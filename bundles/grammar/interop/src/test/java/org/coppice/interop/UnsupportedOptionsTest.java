package org.coppice.interop;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.pipeline.ModelImporter;
import org.coppice.interop.cdec.CdecImporter;
import org.coppice.interop.joshua.JoshuaImporter;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An option that cannot be honoured is named with its line, before anything is imported. */
class UnsupportedOptionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "joshua; lattice-decoding = true; lattice-decoding",
        "joshua; oov-list = NN 0.5; oov-list",
        "joshua; feature-function = Distortion; Distortion",
        "joshua; feature-function = LanguageModel -lm_file lm -class_map classes; -class_map",
        "joshua; tm = moses -owner other -maxspan 0 -path grammar; type moses",
        "joshua; WordPenalty many; not a number",
        "cdec; formalism=pb; formalism=pb",
        "cdec; weights2=more; weights2",
        "cdec; feature_function=RuleShape; RuleShape",
        "cdec; feature_function=KLanguageModel -x lm; -x",
        "cdec; scfg_no_hiero_glue_grammar=true; only together",
        "cdec; [feature]; expected key=value"
      })
  void isNamed(String toolkit, String line, String named) throws IOException {
    Files.writeString(folder.resolve("grammar"), "[X] ||| a ||| b ||| 1\n");
    Files.writeString(folder.resolve("weights"), "Glue 1\n");
    boolean joshua = toolkit.equals("joshua");
    Path file =
        Files.writeString(
            folder.resolve("config"),
            (joshua ? "tm = thrax pt 10 grammar\n" : "grammar=grammar\n") + line);
    ModelImporter importer = joshua ? new JoshuaImporter() : new CdecImporter();
    assertThatThrownBy(
            () -> importer.importModel(file, null, null, new Work(1, 1, folder, Progress.SILENT)))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContaining("config:2: ")
        .hasMessageContaining(named);
  }
}
