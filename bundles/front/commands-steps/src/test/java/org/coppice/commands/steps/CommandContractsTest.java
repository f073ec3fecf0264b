package org.coppice.commands.steps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.command.Subcommand;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.contracts.SubcommandContract;
import org.coppice.formats.table.TableFormat;
import org.junit.jupiter.api.Nested;

class CommandContractsTest {
  @Nested
  class AlignCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new AlignCommand();
    }
  }

  @Nested
  class CorpusCalls extends SubcommandContract {
    CorpusCalls() {
      services().with(CorpusFormat.class, "table", new TableFormat());
    }

    @Override
    protected Subcommand service() {
      return new CorpusCommand();
    }

    @Override
    protected List<List<String>> calls(Path folder) throws IOException {
      Path file = Files.writeString(folder.resolve("corpus.tsv"), "Haus\thouse\n");
      return List.of(List.of("--corpus", file.toString()));
    }
  }

  @Nested
  class ExtractCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new ExtractCommand();
    }
  }

  @Nested
  class LmCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new LmCommand();
    }
  }
}
