package org.coppice.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coppice.api.command.DeployFolder;
import org.coppice.api.command.DeployFolder.Entry;
import org.junit.jupiter.api.Test;

class DeployNewsTest {
  private static final Path JAR = Path.of("deploy/a.jar");

  private List<Entry> entries = List.of();
  private final List<String> heard = new ArrayList<>();
  private final DeployNews news =
      new DeployNews(
          new DeployFolder() {
            @Override
            public Optional<Path> path() {
              return Optional.empty();
            }

            @Override
            public List<Entry> entries() {
              return entries;
            }
          },
          heard::add);

  @Test
  void announcesEachChangeOnceAndNoPassingFault() {
    stay(3, new Entry(JAR, false, "is not installed", 0));
    stay(20, new Entry(JAR, true, "provides learner a", 1));
    stay(20, new Entry(JAR, true, "provides learner a", 2));
    stay(20, new Entry(JAR, false, "cannot start", 3));
    stay(20);
    assertThat(heard)
        .containsExactly(
            "a.jar provides learner a",
            "a.jar provides learner a",
            "a.jar cannot start",
            "a.jar was removed");
  }

  private void stay(int looks, Entry... now) {
    entries = List.of(now);
    for (int i = 0; i < looks; i++) {
      news.look();
    }
  }
}
