package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the {@code sh} blocks of the tutorial as one script. Each line of a {@code text} block must
 * be printed, in that order, by the commands before it. In such a line, "…" stands for any text.
 */
class TutorialIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|text)\n(.*?)^```$");
  private static final String END_OF_STEP = "(end of a step)";

  @TempDir Path folder;

  @Test
  void theCommandsPrintWhatThePageShows() throws IOException {
    Path root = SharedData.projectRoot();
    String page = Files.readString(root.resolve("docs/tutorial.md"));
    StringBuilder script = new StringBuilder("set -euo pipefail\nexec 2>&1\ncd \"$1\"\n");
    List<String> shown = new ArrayList<>();
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      if (block.group(1).equals("sh")) {
        script.append(block.group(2));
      } else {
        script.append("echo '" + END_OF_STEP + "'\n");
        shown.add(block.group(2));
      }
    }
    Path file = Files.writeString(folder.resolve("tutorial.sh"), script);

    Outcome outcome =
        Coppice.in(folder).launcher(Path.of("bash")).env("TMPDIR", folder).run(file, root);

    assertThat(outcome.exitCode()).as(outcome.out()).isZero();
    String[] printed = outcome.out().split(Pattern.quote(END_OF_STEP), -1);
    assertThat(shown).isNotEmpty();
    for (int step = 0; step < shown.size(); step++) {
      assertThat(printed[step]).containsSubsequence(shown.get(step).split("[\n…]+"));
    }
  }
}
