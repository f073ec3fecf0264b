package org.coppice.commands.learning;

import org.coppice.api.command.Subcommand;
import org.coppice.contracts.SubcommandContract;
import org.junit.jupiter.api.Nested;

class CommandContractsTest {
  @Nested
  class CompareCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new CompareCommand();
    }
  }

  @Nested
  class ForestCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new ForestCommand();
    }
  }

  @Nested
  class LearnCalls extends SubcommandContract {
    @Override
    protected Subcommand service() {
      return new LearnCommand();
    }
  }
}
