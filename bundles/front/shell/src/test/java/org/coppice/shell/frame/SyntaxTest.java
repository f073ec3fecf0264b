package org.coppice.shell.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.coppice.api.Settings;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.shell.options.SetOption;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

class SyntaxTest {
  private final CommonOptions common = new CommonOptions();
  private final CommandLine line = Syntax.of("lm", new Parent(), common, Path.of("/home/a user"));

  @Command(subcommands = Build.class)
  static final class Parent implements Subcommand {
    @Override
    public void run(Invocation call) {}
  }

  @Command(name = "build")
  static final class Build implements Subcommand {
    @Option(names = "--text", required = true, paramLabel = "FILE")
    Path text;

    @Option(names = "--unit")
    TimeUnit unit;

    @Mixin SetOption set = new SetOption();

    @Override
    public void run(Invocation call) {}
  }

  @Test
  void resolvesPathsAgainstTheCallersFolderAndTakesCommonOptionsAtAnyLevel() {
    line.parseArgs("--seed", "7", "build", "--text", "@a.txt", "--threads=3");
    assertThat(build().text).isEqualTo(Path.of("/home/a user/@a.txt"));
    assertThat(common.threads).isEqualTo(3);
    assertThat(common.seed).isEqualTo(7);
  }

  @Test
  void theSynopsisShowsWhatACallMustHave() {
    assertThat(line.getSubcommands().get("build").getUsageMessage())
        .startsWith("Usage: coppice lm build --text FILE [OPTIONS]");
  }

  @Test
  void aMisspeltOptionGetsASuggestion() {
    assertThatThrownBy(() -> line.parseArgs("build", "--text", "a", "--thraeds", "2"))
        .isInstanceOf(ParameterException.class)
        .extracting(Failures::explain)
        .asString()
        .contains("--thraeds", "did you mean --threads?", "See 'coppice lm build --help'");
  }

  @Test
  void settingsAreGroupedByStageAndTheLastValueWins() {
    line.parseArgs("build", "--text=a", "--set", "lm.order=3", "--set", "lm.order=a=b.c");
    assertThat(build().set.only("lm")).isEqualTo(Settings.NONE.with("order", "a=b.c"));
    assertThatThrownBy(() -> build().set.only("align")).hasMessageContaining("no stage 'lm'");

    line.parseArgs("build", "--text=a", "--set", "order=0.5");
    assertThatThrownBy(build().set::byStage).hasMessageContaining("stage.key=value");
  }

  @Test
  void completesSubcommandsOptionsValuesAndPaths() {
    Completions completions = new Completions(new BorrowedServices(null));
    assertThat(completions.after(line, List.of()).words()).containsExactly("build");
    assertThat(completions.after(line, List.of("build", "--text", "a")).words())
        .contains("--unit", "--threads")
        .doesNotContain("--text");
    assertThat(completions.after(line, List.of("build", "--unit")).words()).contains("seconds");
    assertThat(completions.after(line, List.of("build", "--text")).paths()).isTrue();
  }

  private Build build() {
    return line.getSubcommands().get("build").getCommand();
  }
}
