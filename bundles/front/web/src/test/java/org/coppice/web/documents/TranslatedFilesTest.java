package org.coppice.web.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.coppice.web.http.Download;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TranslatedFilesTest {
  private static final Download FILE = new Download("a.txt", new byte[6000]);

  @Test
  void aFullStoreRefusesAFileAndLosesNone() {
    try (TranslatedFiles files = new TranslatedFiles(10_000, Duration.ofHours(1))) {
      String token = files.add(FILE);

      assertThatThrownBy(() -> files.add(FILE)).hasMessageContaining("Slowdown");
      assertThat(files.find(token)).containsSame(FILE);
    }
  }

  @Test
  @Timeout(60)
  void aFileIsDeletedWithoutAnybodyAsking() throws InterruptedException {
    try (TranslatedFiles files = new TranslatedFiles(10_000, Duration.ofMillis(1))) {
      String token = files.add(FILE);
      while (files.heldBytes() > 0) {
        Thread.sleep(5);
      }

      assertThat(files.find(token)).isEmpty();
    }
  }
}
