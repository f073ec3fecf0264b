package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every release must read the stored model. If this fails, mend the reader, not the model. */
class FormatOneIT {
  private static final Path FIXTURE =
      SharedData.projectRoot().resolve("itests/e2e/src/test/resources/format-1");

  @TempDir Path folder;

  @Test
  void aModelOfFormatOneTranslatesAsItDidAndStillLearns() throws IOException {
    try (Stream<Path> paths = Files.walk(FIXTURE)) {
      for (Path path : paths.skip(1).toList()) {
        Files.copy(path, folder.resolve(FIXTURE.relativize(path)));
      }
    }
    Files.writeString(folder.resolve("new.de"), "Der Quark ist frisch.\n");
    Files.writeString(folder.resolve("new.en"), "The curd is fresh.\n");
    String script =
        """
        info --model model
        translate --model model --input input.de --output actual.en
        add --model model --source new.de --target new.en
        translate --model model --input new.de
        """;

    Outcome outcome = Coppice.in(folder).input(script).run("shell").succeeded();

    assertThat(folder.resolve("actual.en")).hasSameTextualContentAs(FIXTURE.resolve("expected.en"));
    assertThat(outcome.out())
        .contains("sparse features of default")
        .endsWith("The curd is fresh.\n");
  }
}
