package org.coppice.shell.frame;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.coppice.api.command.Subcommand;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.TypeConversionException;

/** Gives every command's parser the same options, conversions and look. */
final class Syntax {
  private static final int HELP_WIDTH = 100;

  private Syntax() {}

  static CommandLine of(String name, Subcommand command, CommonOptions common, Path folder) {
    CommandSpec spec = CommandSpec.forAnnotatedObjectLenient(command).name("coppice " + name);
    CommandLine line = new CommandLine(spec);
    addCommonOptions(line, common);
    return line.registerConverter(Path.class, text -> path(folder, text))
        .registerConverter(Charset.class, Syntax::charset)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
        .setUsageHelpLongOptionsMaxWidth(28)
        .setUsageHelpWidth(HELP_WIDTH)
        .setSeparator("=");
  }

  private static void addCommonOptions(CommandLine line, CommonOptions common) {
    line.addMixin("common", common);
    line.getCommandSpec().usageMessage().sortOptions(false);
    line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_SYNOPSIS, Syntax::synopsis);
    line.getSubcommands().values().stream()
        .distinct()
        .forEach(child -> addCommonOptions(child, common));
  }

  /** What a call must have, without the long tail of what it may have. */
  private static String synopsis(Help help) {
    CommandSpec spec = help.commandSpec();
    if (spec.usageMessage().customSynopsis().length > 0) {
      return help.customSynopsis();
    }
    StringJoiner words = new StringJoiner(" ", "", "\n").add(spec.qualifiedName());
    if (!spec.subcommands().isEmpty()) {
      words.add(String.join("|", spec.subcommands().keySet()));
    }
    for (OptionSpec option : spec.options()) {
      if (option.required() && option.group() == null) {
        words.add(option.longestName()).add(option.paramLabel());
      }
    }
    words.add("[OPTIONS]");
    spec.positionalParameters()
        .forEach(
            each -> words.add(each.required() ? each.paramLabel() : "[" + each.paramLabel() + "]"));
    return words.toString();
  }

  /** Paths stay as the user typed them where they can, which keeps messages short. */
  private static Path path(Path folder, String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("the path is empty");
    }
    boolean here = folder.toAbsolutePath().equals(Path.of("").toAbsolutePath());
    try {
      return here || text.equals("-") ? Path.of(text) : folder.resolve(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException("'" + text + "' is not a path: " + e.getReason());
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(
          "'" + name + "' is not a character set; try windows-1252, ISO-8859-1 or Shift_JIS");
    }
  }
}
