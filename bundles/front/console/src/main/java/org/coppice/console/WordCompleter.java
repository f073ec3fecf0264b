package org.coppice.console;

import java.io.File;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.coppice.api.command.Commands;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, options, variables, methods, service names, weight sets and paths. */
final class WordCompleter implements Completer {
  private static final Set<String> SEPARATORS = Set.of("|", ";", "&&", "||", "=", "{");
  private static final Set<String> REDIRECTIONS = Set.of("<", ">", ">>");

  private static final Pattern PLUMBING =
      Pattern.compile("equals|getClass|hashCode|lines|notify|notifyAll|toString|wait");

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
    if (line.word().startsWith("$")) {
      ((Collection<?>) session.get().get(".variables"))
          .stream()
              .map(name -> "$" + name)
              .filter(name -> name.matches("\\$\\w+"))
              .forEach(name -> candidates.add(new Candidate(name)));
      return;
    }
    if (words.isEmpty()) {
      commandNames(line.word()).forEach(name -> candidates.add(new Candidate(name)));
      return;
    }
    words.set(0, words.get(0).replaceFirst("^coppice:", ""));
    Commands.Completion next = after(words);
    for (String word : next.words()) {
      boolean whole = !word.endsWith("="); // No space follows a setting's key.
      candidates.add(new Candidate(word, word, null, null, null, null, whole));
    }
    if (next.paths()) {
      new Completers.FilesCompleter(session.get().currentDir()).complete(reader, line, candidates);
    }
  }

  private Commands.Completion after(List<String> words) {
    if (REDIRECTIONS.contains(words.get(words.size() - 1))) {
      return new Commands.Completion(List.of(), true);
    }
    if (words.get(0).startsWith("$")) {
      return afterValue(value(words.get(0)), words.subList(1, words.size()));
    }
    int model = words.lastIndexOf("--model") + 1;
    if (model > 0 && model < words.size()) {
      // The shell's folder need not be the process's.
      File folder = new File(value(words.get(model)).toString());
      File here = session.get().currentDir().toFile();
      words.set(model, (folder.isAbsolute() ? folder : new File(here, folder.getPath())).getPath());
    }
    return commands.complete(words);
  }

  /** A value's methods, and then the arguments that the commands of the same names would take. */
  private Commands.Completion afterValue(Object value, List<String> words) {
    if (words.isEmpty()) {
      return new Commands.Completion(
          Stream.of(value.getClass().getMethods())
              .filter(method -> !Modifier.isStatic(method.getModifiers()))
              .map(Method::getName)
              .filter(name -> !PLUMBING.matcher(name).matches())
              .distinct()
              .toList(),
          false);
    }
    List<String> weights = List.of("translate", "--model", value.toString(), "--weights");
    return switch (words.get(0)) {
      case "learn" -> commands.complete(List.of("learn", "--learner"));
      case "weights" -> commands.complete(weights);
      case "score", "compare" ->
          words.size() > 2 ? commands.complete(weights) : new Commands.Completion(List.of(), true);
      default -> new Commands.Completion(List.of(), false);
    };
  }

  /** The value of a variable, or else the word itself. */
  private Object value(String word) {
    Object value = word.startsWith("$") ? session.get().get(word.substring(1)) : null;
    return value == null ? word : value;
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
