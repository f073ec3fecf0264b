package org.coppice.commands.rules;

import org.coppice.api.command.Subcommand;
import org.coppice.contracts.SubcommandContract;
import org.junit.jupiter.api.Nested;

class CommandContractsTest {
  @Nested
  class ExportCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new ExportCommand();
    }
  }

  @Nested
  class ExportRulesCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new ExportRulesCommand();
    }
  }

  @Nested
  class ImportCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new ImportCommand();
    }
  }

  @Nested
  class RulesCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new RulesCommand();
    }
  }

  @Nested
  class SearchCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new SearchCommand();
    }
  }

  @Nested
  class StatsCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new StatsCommand();
    }
  }
}
