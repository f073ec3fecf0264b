package org.coppice.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Pass;
import org.coppice.api.cluster.Shards;
import org.coppice.api.cluster.Shared;
import org.coppice.api.cluster.Transport;
import org.coppice.cluster.engine.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedValueCacheTest {
  private record Unpacked() implements Transport<Path> {
    @Override
    public void write(Path value, Path folder) throws IOException {
      Files.writeString(folder.resolve("value"), "shared");
    }

    @Override
    public Path read(Path folder, Site site) {
      return folder;
    }
  }

  @Test
  void anExecutorKeepsNoFileOfAStageThatIsOver(@TempDir Path machines, @TempDir Path scratch)
      throws IOException {
    Engine engine = new WaywardEngine(machines, 2);
    Work work = new Work(1, 1, scratch, Progress.SILENT);
    Pass pass = Pass.of("reading", new Shards(2, 0));
    List<String> read = new ArrayList<>();
    try (Dataflow flow = new RemoteDataflow(engine, WaywardEngine.CODEC, work)) {
      Shared<Path> shared = flow.share(scratch, new Unpacked());
      flow.run(
          pass,
          shard -> Files.readString(shared.get().resolve("value")),
          (shard, text) -> read.add(text));
    }
    assertThat(read).containsExactly("shared", "shared");
    assertThat(machines).isNotEmptyDirectory();

    try (Dataflow next = new RemoteDataflow(engine, WaywardEngine.CODEC, work)) {
      next.run(pass, shard -> 0);
    }
    assertThat(machines).isEmptyDirectory();
  }
}
