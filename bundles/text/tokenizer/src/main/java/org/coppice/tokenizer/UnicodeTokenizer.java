package org.coppice.tokenizer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.text.TextCodec;
import org.coppice.api.text.Tokenizer;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The {@code unicode} tokenizer, for any script. */
@Component(property = Services.NAME + "=unicode")
@Designate(ocd = UnicodeTokenizer.Config.class)
public final class UnicodeTokenizer implements Tokenizer {
  /** The settings. */
  @ObjectClassDefinition
  public @interface Config {
    /** Whether to truecase. */
    @AttributeDefinition(description = "Give a line's first word the case it has within sentences")
    boolean truecase() default true;

    /** How much of the corpus to learn from. */
    @AttributeDefinition(description = "The most lines that casing is learned from", min = "1")
    int casingLines() default 1_000_000;
  }

  /** A server opens its model again after each correction, and should warn only once. */
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  @Override
  public void train(
      Iterable<String> lines, String language, Path folder, Settings settings, Work work)
      throws IOException {
    Config config = settings.as(Config.class);
    HabitCounter counter = new HabitCounter();
    int left = config.casingLines();
    try (Progress.Task task = work.progress().start("casing", -1)) {
      for (String line : lines) {
        if (left > 0) {
          left--;
          counter.add(Splitter.split(line));
        }
        task.advance(1);
      }
    }
    Habits habits = counter.habits(language);
    if (!config.truecase()) {
      habits =
          new Habits(
              language,
              habits.unspaced(),
              habits.startsWithCapital(),
              List.of(),
              habits.abbreviations());
    }
    habits.write(folder);
    IcuVersion.RUNNING.write(folder);
  }

  @Override
  public TextCodec open(Path folder) throws IOException {
    Habits habits = Habits.read(folder);
    IcuVersion icu = IcuVersion.read(folder);
    icu.mismatch(habits)
        .filter(warned::add)
        .ifPresent(
            message ->
                System.getLogger(UnicodeTokenizer.class.getName())
                    .log(System.Logger.Level.WARNING, message));
    return new UnicodeCodec(habits, icu);
  }
}
