package org.coppice.commands.signs;

import org.coppice.api.command.Subcommand;
import org.coppice.contracts.SubcommandContract;
import org.junit.jupiter.api.Nested;

class CommandContractsTest {
  @Nested
  class CheckGrammarCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new CheckGrammarCommand();
    }
  }

  @Nested
  class GenerateCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new GenerateCommand();
    }
  }

  @Nested
  class InduceCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new InduceCommand();
    }
  }

  @Nested
  class ParseCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new ParseCommand();
    }
  }
}
