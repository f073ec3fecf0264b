package org.coppice.commands.rules;

import java.io.IOException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.grammar.RuleFormat;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.core.grammar.WithoutAddedRules;
import org.coppice.shell.options.OutputOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Prints the rules in another toolkit's format.")
public final class ExportRulesCommand implements Subcommand {
  @Mixin private final TableOption model = new TableOption();
  @Mixin private final OutputOption output = new OutputOption();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "moses (default), joshua, cdec or xrs.")
  private String format = "moses";

  @Option(
      names = "--added-rules",
      description = "Also print the rules that serve only to make training pairs reachable.")
  private boolean addedRules;

  @Override
  public void run(Invocation call) throws IOException {
    RuleFormat printer = call.service(RuleFormat.class, format);
    try (ModelSnapshot snapshot = model.open(call)) {
      RuleTable table = snapshot.table();
      output.write(
          call,
          out -> {
            RuleSink sink = printer.writer(out, snapshot.vocabulary(), snapshot.text().escaped());
            table.copyTo(addedRules ? sink : new WithoutAddedRules(sink));
          });
    }
  }
}
