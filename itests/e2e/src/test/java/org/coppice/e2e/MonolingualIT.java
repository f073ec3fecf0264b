package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coppice.test.Coppice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonolingualIT {
  @TempDir Path folder;

  @Test
  void moreTargetTextDecidesBetweenTranslationsOfACompoundsPart() throws IOException {
    write("de", "haus\ngarten\ntür\ntür\ntür\n".repeat(4));
    write("en", "house\ngarden\ndoor\ndoor\ngate\n".repeat(4));
    write("dev.de", "haus\n");
    write("dev.en", "a house\n");
    write("more.en", "garden gate\nhouse door\nthe garden gate\n".repeat(30) + "a house\n");
    write("steps.yaml", "stages: [align, extract, lm, unknown-words]\n");
    String call =
        "train --source de --target en --dev-source dev.de --dev-target dev.en --tokenized"
            + " --monolingual more.en --pipeline steps.yaml --model model";

    assertThat(Coppice.in(folder).run((Object[]) call.split(" ", -1)).succeeded().err())
        .contains("left out 1 monolingual lines");
    assertThat(
            Coppice.in(folder)
                .input("gartentür\nhaustür\n")
                .run("translate", "--model", "model")
                .succeeded()
                .lines())
        .containsExactly("garden gate", "house door");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
