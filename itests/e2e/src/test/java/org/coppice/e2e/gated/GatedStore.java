package org.coppice.e2e.gated;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.grammar.TableShards;

/**
 * A plug-in around the Lucene store. On an executor that knows of a gate, it leaves its worker's
 * process id there before it writes a shard, and waits for the gate to open.
 */
public record GatedStore(RuleStore lucene) implements RuleStore {
  /** The environment variable that names the gate's folder. */
  public static final String GATE = "COPPICE_TEST_GATE";

  /** The file that opens it. */
  public static final String OPEN = "open";

  private record Gate(TableShards.Format format) implements TableShards.Format {
    @Override
    public Writer create(Path folder) throws IOException {
      if (System.getenv(GATE) != null) {
        Path gate = Path.of(System.getenv(GATE));
        Files.writeString(
            gate.resolve("" + ProcessHandle.current().parent().orElseThrow().pid()), "");
        while (Files.exists(gate) && !Files.exists(gate.resolve(OPEN))) {
          java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
        }
      }
      return format.create(folder);
    }
  }

  private record GatedWriter(Writer table) implements Writer, TableShards {
    @Override
    public Optional<TableShards> shards() {
      return Optional.of(this);
    }

    @Override
    public Format format() {
      return new Gate(table.shards().orElseThrow().format());
    }

    @Override
    public void append(Path folder, long rules) throws IOException {
      table.shards().orElseThrow().append(folder, rules);
    }

    @Override
    public void begin(TableSchema schema) throws IOException {
      table.begin(schema);
    }

    @Override
    public void accept(List<Rule> rules) throws IOException {
      table.accept(rules);
    }

    @Override
    public void commit() throws IOException {
      table.commit();
    }

    @Override
    public void close() throws IOException {
      table.close();
    }
  }

  @Override
  public Writer create(Path folder, Settings settings, Work work) throws IOException {
    return new GatedWriter(lucene.create(folder, settings, work));
  }

  @Override
  public RuleTable open(Path folder, Settings settings) throws IOException {
    return lucene.open(folder, settings);
  }
}
