package org.coppice.gogo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.apache.felix.service.command.CommandSession;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;

/** Reads Gogo's arguments as the words of a command line. */
final class Words {
  private Words() {}

  /** A list, such as what the pattern *.txt matched, gives a word for each member. */
  static List<String> of(Collection<?> arguments) {
    List<String> words = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument instanceof Collection<?> members) {
        members.forEach(member -> words.add(String.valueOf(member)));
      } else {
        words.add(String.valueOf(argument));
      }
    }
    return words;
  }

  /** Settings from words of the form KEY=VALUE. */
  static Settings settings(List<String> words) {
    Settings settings = Settings.NONE;
    for (String word : words) {
      int equals = word.indexOf('=');
      if (equals < 1) {
        throw new UsageException("'" + word + "' is not a setting; write KEY=VALUE");
      }
      settings = settings.with(word.substring(0, equals), word.substring(equals + 1));
    }
    return settings;
  }

  /** What a session's relative paths start from. */
  static Path folder(CommandSession session) {
    return Objects.requireNonNullElse(session.currentDir(), Path.of(""));
  }
}
