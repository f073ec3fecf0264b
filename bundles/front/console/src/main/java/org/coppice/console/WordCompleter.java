package org.coppice.console;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.coppice.api.command.Commands;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, options, service names and paths. */
final class WordCompleter implements Completer {
  private static final Set<String> SEPARATORS = Set.of("|", ";", "&&", "||");
  private static final Set<String> REDIRECTIONS = Set.of("<", ">", ">>");

  private final Commands commands;
  private final Supplier<CommandSession> session;

  WordCompleter(Commands commands, Supplier<CommandSession> session) {
    this.commands = commands;
    this.session = session;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    int start = line.wordIndex();
    while (start > 0 && !SEPARATORS.contains(line.words().get(start - 1))) {
      start--;
    }
    List<String> words = new ArrayList<>(line.words().subList(start, line.wordIndex()));
    if (words.isEmpty()) {
      commandNames(line.word()).forEach(name -> candidates.add(new Candidate(name)));
      return;
    }
    words.set(0, words.get(0).replaceFirst("^coppice:", ""));
    Commands.Completion next =
        REDIRECTIONS.contains(words.get(words.size() - 1))
            ? new Commands.Completion(List.of(), true)
            : commands.complete(words);
    for (String word : next.words()) {
      boolean whole = !word.endsWith("="); // No space follows a setting's key.
      candidates.add(new Candidate(word, word, null, null, null, null, whole));
    }
    if (next.paths()) {
      new Completers.FilesCompleter(session.get().currentDir()).complete(reader, line, candidates);
    }
  }

  /** Coppice's commands at first; Gogo's and the scoped names once there is something to match. */
  private Stream<String> commandNames(String typed) {
    Stream<String> scoped =
        ((Collection<?>) session.get().get(".commands")).stream().map(Object::toString);
    if (typed.contains(":")) {
      return scoped;
    }
    return scoped
        .filter(name -> !typed.isEmpty() || name.matches("(coppice|console):.*"))
        .map(name -> name.substring(name.indexOf(':') + 1))
        .distinct();
  }
}
