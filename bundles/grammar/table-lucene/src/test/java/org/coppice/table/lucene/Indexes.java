package org.coppice.table.lucene;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.coppice.core.io.Folders;

/** Runs Lucene's CheckIndex, since the segments are not written by Lucene's own indexing chain. */
final class Indexes {
  private Indexes() {}

  /** Checks every index under a folder, and returns how many there are. */
  static int check(Path folder) throws IOException {
    List<Path> commits =
        Folders.walk(folder).stream()
            .filter(file -> file.getFileName().toString().startsWith("segments_"))
            .toList();
    for (Path commit : commits) {
      ByteArrayOutputStream report = new ByteArrayOutputStream();
      try (Directory directory = new NIOFSDirectory(commit.getParent(), NoLockFactory.INSTANCE);
          CheckIndex check = new CheckIndex(directory)) {
        check.setInfoStream(new PrintStream(report, true, StandardCharsets.UTF_8));
        check.setDoSlowChecks(true);
        check.setThreadCount(1);
        boolean clean = check.checkIndex().clean;
        assertThat(clean).as("%s: %s", commit, report.toString(StandardCharsets.UTF_8)).isTrue();
      }
    }
    return commits.size();
  }
}
