package org.coppice.osgi.exam;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.coppice.api.Services;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.translate.Translator;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.SynchronousBundleListener;

/** Updates bundles as a console or a host does: once, and with no second try. */
@RunWith(PaxExam.class)
public class BundleUpdatesIT extends InFramework {
  /** The benchmark raises it. */
  private static final int UPDATES = Integer.getInteger("coppice.updates", 30);

  @Inject Catalogue catalogue;

  @Test
  public void updatesAtAnyMomentFailNoRequest() throws Exception {
    publish(model());
    Translator translator = service(Translator.class, "(source.language=de)");
    String line = demo("test.de", 1).get(0);
    String expected = translator.translate(line);
    List<Bundle> used =
        Stream.of("decoder", "feature.functions", "decoder", "lm").map(this::bundle).toList();
    Random random = new Random(1);

    Clients clients = new Clients(translator, line);
    try (clients) {
      for (int update = 1; update <= UPDATES; update++) {
        Bundle bundle = used.get(random.nextInt(used.size()));
        bundle.update();
        refresh(bundle);
        // Most updates meet a translator that is still opening its model after the one before.
        Thread.sleep(random.nextInt(20));
        if (update % 5 == 0) {
          int before = clients.answered();
          await(
              "an answer after update " + update,
              () -> clients.lastAnswerIs(expected) && clients.answered() > before);
        }
      }
    }

    assertEquals(Set.of(expected), clients.answers.keySet());
    System.out.printf(
        "%s: %d updates, %d requests, none failed%n",
        context.getBundle(0).getSymbolicName(), UPDATES, clients.answered());
  }

  @Test
  public void updatingTheStagesRestartsNoTranslator() throws Exception {
    publish(model());
    ServiceReference<Translator> translator = context.getServiceReference(Translator.class);
    Bundle stages = bundle("stages");
    List<Bundle> stopped = new CopyOnWriteArrayList<>();
    SynchronousBundleListener listener =
        event -> {
          if (event.getType() == BundleEvent.STOPPING) {
            stopped.add(event.getBundle());
          }
        };
    context.addBundleListener(listener);
    afterwards(() -> context.removeBundleListener(listener));

    stages.update();
    refresh(stages);

    assertEquals(Set.of(stages), Set.copyOf(stopped));
    assertEquals(translator, context.getServiceReference(Translator.class));
    assertEquals(
        demo("train.en", 1).get(0),
        context.getService(translator).translate(demo("train.de", 1).get(0)));
  }

  @Test
  public void aFingerprintCoversWhatTheBundleImports() throws Exception {
    Bundle library = deploy(jar("library", "Export-Package", "one"));
    Bundle user = deploy(jar("user", "Import-Package", "same"));
    String first = fingerprint(user);

    jar("library", "Export-Package", "one");
    library.update();
    refresh(library);
    assertEquals(first, fingerprint(user));

    jar("library", "Export-Package", "two");
    library.update();
    refresh(library);
    assertNotEquals(first, fingerprint(user));
  }

  private String fingerprint(Bundle bundle) {
    bundle
        .getBundleContext()
        .registerService(
            Runnable.class, () -> {}, FrameworkUtil.asDictionary(Map.of(Services.NAME, "user")));
    return catalogue.fingerprint(Runnable.class, "user");
  }

  private Path jar(String name, String header, String code) throws IOException {
    Manifest manifest = new Manifest();
    Map.of(
            "Manifest-Version",
            "1.0",
            "Bundle-ManifestVersion",
            "2",
            "Bundle-SymbolicName",
            name,
            header,
            "library")
        .forEach(manifest.getMainAttributes()::putValue);
    Path file = folder().resolve(name + ".jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      jar.putNextEntry(new JarEntry(name + "/Code.class"));
      jar.write(code.getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }

  private Bundle bundle(String name) {
    return Stream.of(context.getBundles())
        .filter(bundle -> bundle.getSymbolicName().equals("org.coppice." + name))
        .findFirst()
        .orElseThrow();
  }
}
