package org.coppice.console;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.StreamSupport;
import org.apache.felix.service.command.CommandProcessor;
import org.coppice.api.command.Commands;
import org.coppice.api.command.DeployFolder;
import org.coppice.api.pipeline.Training;
import org.jline.reader.EndOfFileException;
import org.jline.reader.History;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The shell on a terminal: line editing, history, completion and Ctrl-C. */
final class Prompt {
  private final CommandProcessor processor;
  private final Commands commands;
  private final BuiltIns builtIns;
  private final Training training;

  Prompt(CommandProcessor processor, Commands commands, BuiltIns builtIns, Training training) {
    this.processor = processor;
    this.commands = commands;
    this.builtIns = builtIns;
    this.training = training;
  }

  void run(DeployFolder deployFolder) throws IOException {
    // JLine finds its terminal providers and widgets through the context class loader.
    Thread.currentThread().setContextClassLoader(Terminal.class.getClassLoader());
    try (Terminal terminal =
        TerminalBuilder.builder().system(true).encoding(StandardCharsets.UTF_8).build()) {
      LineReaderImpl reader = reader(terminal);
      Keyboard keyboard = new Keyboard(terminal);
      Screen screen = new Screen(reader, keyboard);
      try (Interpreter gogo = new Interpreter(processor, keyboard, screen, screen);
          DeployNews news = new DeployNews(deployFolder, screen::println)) {
        reader.setCompleter(new WordCompleter(commands, gogo::session));
        builtIns.useHistory(
            () ->
                StreamSupport.stream(reader.getHistory().spliterator(), false)
                    .map(History.Entry::line)
                    .toList());
        news.start();
        terminal.handle(Terminal.Signal.INT, signal -> gogo.interrupt());
        screen.println("Coppice. 'help' lists the commands, Tab completes, and Ctrl-D leaves.");
        deployFolder.path().ifPresent(path -> screen.println("Plug-ins go in " + shortened(path)));
        converse(reader, keyboard, gogo, screen);
      }
    }
  }

  private static Path shortened(Path path) {
    Path here = Path.of("").toAbsolutePath();
    return path.startsWith(here) && !path.equals(here) ? here.relativize(path) : path;
  }

  private static LineReaderImpl reader(Terminal terminal) throws IOException {
    Path history = Path.of(System.getProperty("user.home"), ".coppice_history");
    LineReaderImpl reader = new LineReaderImpl(terminal, "coppice");
    reader.setParser(
        new DefaultParser()
            .eofOnUnclosedQuote(true)
            .eofOnEscapedNewLine(true)
            .eofOnUnclosedBracket(DefaultParser.Bracket.CURLY));
    reader.setVariable(
        LineReader.HISTORY_FILE, System.getProperty("coppice.history", history.toString()));
    reader.setOpt(LineReader.Option.DISABLE_EVENT_EXPANSION);
    reader.unsetOpt(LineReader.Option.INSERT_TAB);
    return reader;
  }

  private void converse(LineReader reader, Keyboard keyboard, Interpreter gogo, Screen screen) {
    boolean warned = false;
    while (true) {
      boolean leaving;
      try {
        String line = reader.readLine("coppice> ");
        gogo.session().put("COLUMNS", reader.getTerminal().getWidth());
        gogo.session().put(".terminal", reader.getTerminal());
        keyboard.reopen();
        gogo.run(line);
        leaving = builtIns.takeExit();
      } catch (UserInterruptException e) {
        leaving = false;
      } catch (EndOfFileException e) {
        leaving = true;
      }
      if (leaving) {
        if (warned || training.jobs().stream().allMatch(job -> job.status().state().hasEnded())) {
          return;
        }
        screen.println("Training is under way ('jobs' lists it). Leave again to abandon it.");
      }
      warned = leaving;
    }
  }
}
