package org.coppice.commands.rules;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.CoppiceException;
import org.coppice.api.command.Invocation;
import org.coppice.api.grammar.SearchableTable;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.pipeline.Models;
import picocli.CommandLine.Option;

/** {@code --model}, for a command that reads its table. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class TableOption {
  @Option(names = "--model", required = true, paramLabel = "DIR", description = "The model folder.")
  private Path folder;

  ModelSnapshot open(Invocation call) throws IOException {
    return call.service(Models.class).open(folder);
  }

  SearchableTable searchable(ModelView model) throws IOException {
    if (model.table() instanceof SearchableTable table) {
      return table;
    }
    throw new CoppiceException(folder + ": its rule store cannot be queried; use rules export");
  }
}
