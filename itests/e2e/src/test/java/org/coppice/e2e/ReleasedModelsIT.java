package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coppice.test.Coppice;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Release 1's models of each kind. If this fails, mend the reader, not the model. */
class ReleasedModelsIT {
  static final Path RELEASE =
      SharedData.projectRoot().resolve("itests/e2e/src/test/resources/release-1");

  private static final String NUMBER = "-?[0-9.]+([eE]-?[0-9]+)?";

  @TempDir static Path folder;

  @BeforeAll
  static void checkAndUseEachModel() throws IOException {
    try (Stream<Path> paths = Files.walk(RELEASE)) {
      for (Path path : paths.skip(1).toList()) {
        Files.copy(path, folder.resolve(RELEASE.relativize(path)));
      }
    }
    String script =
        use("corrected", "translate")
            + use("ghkm", "translate --nbest 1")
            + use("best", "translate --nbest 1")
            + use("shake-and-bake", "translate")
            + use("induced", "generate");
    assertThat(Coppice.in(folder).input(script).run("shell").succeeded().err())
        .doesNotContain("warning");
  }

  private static String use(String kind, String command) {
    return """
    info --model %1$s/model
    %2$s --model %1$s/model --input %1$s/input.txt --output %1$s/actual.txt
    """
        .formatted(kind, command);
  }

  @ParameterizedTest
  @ValueSource(strings = {"corrected", "shake-and-bake", "induced"})
  void givesTheSameText(String kind) {
    assertThat(folder.resolve(kind + "/actual.txt"))
        .hasSameTextualContentAs(RELEASE.resolve(kind + "/expected.txt"));
  }

  /** The last digits of a logarithm may differ between processors. */
  @ParameterizedTest
  @ValueSource(strings = {"ghkm", "best"})
  void givesTheSameTextAndFeatureValues(String kind) throws IOException {
    List<String> expected = fields(RELEASE.resolve(kind + "/expected.txt"));
    List<String> actual = fields(folder.resolve(kind + "/actual.txt"));
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      if (expected.get(i).matches(NUMBER)) {
        assertThat(Double.parseDouble(actual.get(i)))
            .isCloseTo(Double.parseDouble(expected.get(i)), within(1e-3));
      } else {
        assertThat(actual.get(i)).isEqualTo(expected.get(i));
      }
    }
  }

  private static List<String> fields(Path nbest) throws IOException {
    return List.of(Files.readString(nbest).split("\\s+"));
  }
}
