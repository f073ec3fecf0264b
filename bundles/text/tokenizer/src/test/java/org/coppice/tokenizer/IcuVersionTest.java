package org.coppice.tokenizer;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.util.VersionInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IcuVersionTest {
  @TempDir Path folder;

  private final UnicodeTokenizer tokenizer = new UnicodeTokenizer();

  @ParameterizedTest
  @CsvSource({"ja,犬がパンを見る。,1", "th,สุนัขเห็นขนมปัง,1", "de,Der Hund sieht Brot.,0"})
  void anotherIcuIsNamedOnceIfItsDictionariesCutTheWords(String language, String line, int warnings)
      throws IOException {
    tokenizer.train(
        List.of(line), language, folder, Settings.NONE, new Work(1, 1, folder, Progress.SILENT));
    List<String> logged = new ArrayList<>();
    Logger log = Logger.getLogger(UnicodeTokenizer.class.getName());
    log.setFilter(record -> !logged.add(record.getMessage()));
    try {
      assertThat(VersionInfo.getInstance(tokenizer.open(folder).libraries().get("ICU")))
          .isEqualTo(VersionInfo.ICU_VERSION);
      assertThat(logged).isEmpty();

      new IcuVersion("60.2").write(folder);
      tokenizer.open(folder);
      assertThat(tokenizer.open(folder).libraries()).containsEntry("ICU", "60.2");
      assertThat(logged).hasSize(warnings).allMatch(message -> message.contains("ICU 60.2"));
    } finally {
      log.setFilter(null);
    }
  }
}
