package org.coppice.transfer;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.SignGrammar;
import org.coppice.core.generation.GeneratorChain;
import org.coppice.generator.chart.ChartGenerator;
import org.coppice.generator.shift.reduce.ShiftReduceGenerator;
import org.coppice.generator.tncb.TncbGenerator;
import org.coppice.signs.FcfgGrammars;
import org.coppice.test.SharedData;

/** The shipped samples, and grammars and bags from text. */
final class Fixtures {
  static final Path SAMPLES =
      SharedData.projectRoot().resolve("distribution/samples/shake-and-bake");

  private Fixtures() {}

  static SignGrammar sample(String name) {
    return read(SAMPLES.resolve(name + ".fcfg"));
  }

  static SignGrammar grammar(Path folder, String text) throws IOException {
    return read(Files.writeString(Files.createTempFile(folder, "g", ".fcfg"), text));
  }

  static Bag bag(SignGrammar grammar, String text) {
    try {
      var in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
      return grammar.bags(in, "bags", null).next().instantiate().orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static BagGenerator generator(String name) {
    return switch (name) {
      case "tncb" -> new TncbGenerator();
      case "chart" -> new ChartGenerator();
      default -> new ShiftReduceGenerator();
    };
  }

  static GeneratorChain chain(String... names) {
    return new GeneratorChain(
        Stream.of(names)
            .map(name -> new GeneratorChain.Link(name, generator(name), Settings.NONE))
            .toList());
  }

  /** The fragments as text, between bars. */
  static String text(SignGrammar grammar, Generation result) {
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
