package org.coppice.osgi.exam;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.coppice.api.decode.Decoder;
import org.coppice.api.translate.Translator;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.cm.Configuration;

@RunWith(PaxExam.class)
public class TranslatorIT extends InFramework {
  private static final int SWAPS = 100;
  private static final Path MAPPINGS = Path.of("/proc/self/maps");

  @Test
  public void aConsumerThatImportsOnlyTheApiTranslates() throws Exception {
    Bundle consumer = deploy(folder().resolve("consumer.jar"));
    String imports = consumer.getHeaders().get(Constants.IMPORT_PACKAGE);
    assertEquals("org.coppice.api.translate", imports.replaceAll(";version=\"[^\"]*\"", ""));
    assertTrue(references(UnaryOperator.class, "(consumer=greeting)").isEmpty());

    publish(model());

    @SuppressWarnings("unchecked") // The service property stands for the type argument.
    UnaryOperator<String> greeting = service(UnaryOperator.class, "(consumer=greeting)");
    assertEquals(demo("train.en", 1).get(0), greeting.apply(demo("train.de", 1).get(0)));
  }

  @Test
  public void swapsOfModelAndDecoderFailNoRequestAndLeaveNothingBehind() throws Exception {
    Path forward = model();
    Path backward = train(forward.resolveSibling("backward"), "en", "de");
    Configuration configuration = publish(backward);
    Translator translator = service(Translator.class, "(source.language=en)");
    String line = demo("train.de", 1).get(0);
    String fromBackward = translator.translate(line);
    String fromForward = demo("train.en", 1).get(0);
    assertNotEquals(fromForward, fromBackward);
    Bundle decoder = context.getServiceReference(Decoder.class).getBundle();
    List<WeakReference<ClassLoader>> oldLoaders = new ArrayList<>();

    try (Clients clients = new Clients(translator, line)) {
      for (int swap = 1; swap <= SWAPS; swap++) {
        boolean isForward = swap % 2 == 1;
        configuration.update(modelProperty(isForward ? forward : backward));
        oldLoaders.add(new WeakReference<>(decoder.adapt(BundleWiring.class).getClassLoader()));
        decoder.update();
        refresh(decoder);
        // A client's last answer may be from two swaps ago, so only a new request shows this one.
        String expected = isForward ? fromForward : fromBackward;
        await("swap " + swap, () -> translator.translate(line).equals(expected));
        await("a client to see swap " + swap, () -> clients.lastAnswerIs(expected));
      }
      assertEquals(Set.of(fromForward, fromBackward), clients.answers.keySet());
    }

    await(
        "the old class loaders to be collected",
        () -> {
          System.gc();
          return oldLoaders.stream().allMatch(loader -> loader.refersTo(null));
        });
    assumeTrue("only Linux lists a process's mappings", Files.exists(MAPPINGS));
    await(
        "the model in use to be the only one mapped, and just once",
        () -> {
          assertEquals(fromBackward, translator.translate(line));
          System.gc();
          List<String> inUse = mappingsOf(backward);
          return !inUse.isEmpty()
              && Set.copyOf(inUse).size() == inUse.size()
              && mappingsOf(forward).isEmpty();
        });
  }

  /** The offset and name of each mapping of one of the model's files. */
  private static List<String> mappingsOf(Path model) throws IOException {
    String folder = model.toRealPath() + "/";
    return Files.readAllLines(MAPPINGS).stream()
        .filter(mapping -> mapping.contains(folder))
        .map(mapping -> mapping.substring(mapping.indexOf(' ')))
        .toList();
  }
}
