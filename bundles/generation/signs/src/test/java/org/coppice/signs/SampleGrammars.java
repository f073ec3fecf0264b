package org.coppice.signs;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.SignGrammar;
import org.coppice.core.generation.GeneratorChain;
import org.coppice.test.SharedData;

/** The shipped samples, and grammars and bags from text. */
public final class SampleGrammars {
  public static final Path SAMPLES =
      SharedData.projectRoot().resolve("distribution/samples/shake-and-bake");

  private SampleGrammars() {}

  public static SignGrammar sample(String name) {
    return read(SAMPLES.resolve(name + ".fcfg"));
  }

  public static SignGrammar grammar(Path folder, String text) throws IOException {
    return read(Files.writeString(Files.createTempFile(folder, "g", ".fcfg"), text));
  }

  public static Bag bag(SignGrammar grammar, String text) {
    try {
      var in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
      return grammar.bags(in, "bags", null).next().instantiate().orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A chain of generators, each named as its class is, without "Generator". */
  public static GeneratorChain chain(BagGenerator... generators) {
    return new GeneratorChain(
        Stream.of(generators)
            .map(
                each ->
                    new GeneratorChain.Link(
                        each.getClass()
                            .getSimpleName()
                            .replace("Generator", "")
                            .toLowerCase(Locale.ROOT),
                        each,
                        Settings.NONE))
            .toList());
  }

  /** The fragments as text, between bars. */
  public static String text(SignGrammar grammar, Generation result) {
    return result.fragments().stream()
        .map(words -> grammar.spell(words, false))
        .collect(Collectors.joining(" | "));
  }

  private static SignGrammar read(Path file) {
    try {
      return new FcfgGrammars().read(file, null, Progress.SILENT);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
