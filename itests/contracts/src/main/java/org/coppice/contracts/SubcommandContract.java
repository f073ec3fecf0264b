package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.command.Subcommand;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/**
 * What every {@link Subcommand} must do. {@link #service} must give a new instance each time. A
 * service without a name goes into the test's services under the empty name.
 */
public abstract class SubcommandContract extends ServiceContract<Subcommand> {
  /** Calls that must succeed, each as its arguments. Their files go into an empty folder. */
  protected List<List<String>> calls(Path folder) throws IOException {
    return List.of();
  }

  @Test
  void describesItselfAndEachOptionAndLeavesThePlatformsOptionsAlone() {
    assertDescribed(new CommandLine(service()));
  }

  private static void assertDescribed(CommandLine command) {
    CommandLine.Model.CommandSpec spec = command.getCommandSpec();
    assertThat(spec.userObject()).isInstanceOf(Subcommand.class);
    assertThat(spec.usageMessage().description()).as("the command's description").isNotEmpty();
    assertThat(spec.args())
        .filteredOn(argument -> !argument.hidden() && argument.description().length == 0)
        .as("arguments without a description")
        .isEmpty();
    assertThat(spec.optionsMap())
        .doesNotContainKeys("-h", "--help", "--threads", "--seed", "--framework", "--verbose");
    command.getSubcommands().values().forEach(SubcommandContract::assertDescribed);
  }

  @Test
  void worksOrSaysWhatIsWrongWithoutArguments() {
    Throwable thrown = catchThrowable(() -> run(List.of()));

    assertThat(Stream.ofNullable(thrown))
        .allSatisfy(
            failure ->
                assertThat(failure)
                    .isInstanceOfAny(CommandLine.ParameterException.class, CoppiceException.class)
                    .message()
                    .isNotBlank());
  }

  @Test
  void runsItsCallsAndClosesItsLeases() throws IOException {
    for (List<String> arguments : calls(emptyFolder())) {
      run(arguments);
    }

    assertThat(services().openLeases()).as("leases left open").isZero();
  }

  private void run(List<String> arguments) throws IOException {
    List<CommandLine> named =
        new CommandLine(service())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .parseArgs(arguments.toArray(String[]::new))
            .asCommandLineList();
    Subcommand command = named.get(named.size() - 1).getCommand();
    command.run(new ToyInvocation(emptyFolder(), work(1), services()));
  }
}
