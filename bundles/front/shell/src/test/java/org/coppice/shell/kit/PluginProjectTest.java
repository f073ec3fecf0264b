package org.coppice.shell.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coppice.api.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginProjectTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "LEARNER, slow-2, Slow2Learner",
    "LEARNER, my-learner, MyLearner",
    "LEARNER, learner, LearnerLearner",
    "OPERATOR, forest, MyForestOperator"
  })
  void theClassNeverHasTheNameOfItsInterface(PluginKind kind, String name, String expected) {
    assertThat(project(kind, name, "a").className()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"My Plugin, a", "2x, a", "a-, a", "größe, a", "a, com.new", "a, a..b", "a, java.x"})
  void refusesNamesThatWouldNotCompile(String name, String javaPackage) {
    assertThatThrownBy(() -> project(PluginKind.STAGE, name, javaPackage))
        .isInstanceOf(UsageException.class);
  }

  @Test
  void leavesAFolderWithFilesAlone() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes"), "mine");

    assertThatThrownBy(() -> project(PluginKind.STAGE, "a", "a").write(folder))
        .hasMessageContaining("not empty");
    assertThat(folder.toFile().listFiles()).containsExactly(notes.toFile());
  }

  @Test
  void theRepositoryStaysTextInThePom() throws IOException {
    project(PluginKind.FEATURE, "a", "a").write(folder);

    assertThat(folder.resolve("pom.xml")).content().contains(">file:/R&amp;D/$1<");
  }

  private static PluginProject project(PluginKind kind, String name, String javaPackage) {
    return new PluginProject(kind, name, javaPackage, "1.1.0", "file:/R&D/$1", "");
  }
}
