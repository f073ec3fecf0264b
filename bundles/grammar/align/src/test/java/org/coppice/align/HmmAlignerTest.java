package org.coppice.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HmmAlignerTest extends AlignerChecks {
  HmmAlignerTest(@TempDir Path folder) {
    super(new HmmAligner(), folder);
  }

  @Test
  void aNewFormIsLinkedAsItsStemIs() throws IOException {
    add("Kindern hunden", "dogsled child");
    for (int pair = 0; pair < 300; pair++) {
      add("kinder hunde", pair % 3 == 0 ? "dogs children" : "children dogs");
      add("kinder", "children");
      add("hunde", "dogs");
    }

    assertThat(train(Settings.NONE, 1).get(0).toString()).startsWith("0-1");
    assertThat(train(Settings.NONE.with("stem-length", 0), 1).get(0)).hasToString("0-0 1-1");
  }
}
