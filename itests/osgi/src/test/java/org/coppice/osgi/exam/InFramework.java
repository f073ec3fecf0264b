package org.coppice.osgi.exam;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Pipeline;
import org.coppice.api.pipeline.Step;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.pipeline.Training;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.api.translate.Translator;
import org.coppice.osgi.Provisioning;
import org.junit.After;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.cm.ConfigurationAdmin;

/** What the Pax Exam tests share. They run in one framework, on copies of one small model. */
public abstract class InFramework {
  static final int PAIRS = 160;

  @Inject BundleContext context;
  @Inject Training training;
  @Inject ConfigurationAdmin configurations;

  private final Deque<AutoCloseable> cleanUps = new ArrayDeque<>();

  @Configuration
  public Option[] options() throws Exception {
    return Provisioning.options();
  }

  @After
  public void cleanUp() throws Exception {
    while (!cleanUps.isEmpty()) {
      cleanUps.pop().close();
    }
  }

  void afterwards(AutoCloseable cleanUp) {
    cleanUps.push(cleanUp);
  }

  Path root() {
    return Path.of(context.getProperty("test.root"));
  }

  Path folder() {
    return Path.of(context.getProperty("test.folder"));
  }

  List<String> demo(String file, int lines) throws IOException {
    return Files.readAllLines(root().resolve("distribution/samples/demo/" + file))
        .subList(0, lines);
  }

  /** A new copy of a German-English model, which the first call trains through the service. */
  Path model() throws Exception {
    Path original = folder().resolve("model");
    if (!Files.exists(original)) {
      train(original, "de", "en");
    }
    Path copy = Files.createTempDirectory(folder(), "copy").resolve("model");
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(original.relativize(file).toString()));
      }
    }
    return copy;
  }

  Path train(Path model, String source, String target) throws Exception {
    List<Step> steps =
        Stream.of("tokenize", "align", "extract", "lm")
            .map(s -> Step.of(s, Settings.NONE))
            .toList();
    TrainingRequest request =
        TrainingRequest.of(model, new Pipeline("untuned", steps))
            .text(new TextTraits(source, target, false, false))
            .file("source", slice("train." + source, PAIRS))
            .file("target", slice("train." + target, PAIRS))
            .file("dev-source", slice("dev." + source, 2))
            .file("dev-target", slice("dev." + target, 2))
            .build();
    training.start(request, Progress.SILENT).await();
    return model;
  }

  private Path slice(String file, int lines) throws IOException {
    return Files.write(folder().resolve(file), demo(file, lines));
  }

  /** Publishes a translator for a model, until the test ends. */
  org.osgi.service.cm.Configuration publish(Path model) throws Exception {
    var configuration = configurations.createFactoryConfiguration(Translator.FACTORY_PID, "?");
    configuration.update(modelProperty(model));
    String filter = "(service.pid=" + configuration.getPid() + ")";
    afterwards(
        () -> {
          configuration.delete();
          await("the translator to go", () -> references(Translator.class, filter).isEmpty());
        });
    service(Translator.class, filter);
    return configuration;
  }

  /** With a setting, which is checked against the decoder's Metatype at each reopening. */
  static Dictionary<String, Object> modelProperty(Path model) {
    return FrameworkUtil.asDictionary(Map.of("model", model.toString(), "beam", "20"));
  }

  /** Installs and starts a jar, until the test ends. */
  Bundle deploy(Path jar) throws Exception {
    Bundle bundle = context.installBundle(jar.toUri().toString());
    afterwards(() -> undeploy(bundle));
    bundle.start();
    return bundle;
  }

  void undeploy(Bundle bundle) throws Exception {
    if (bundle.getState() != Bundle.UNINSTALLED) {
      bundle.uninstall();
      refresh(bundle);
    }
  }

  /** Drops a bundle's old class loader, as FileInstall does after each change. */
  void refresh(Bundle bundle) throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
    wiring.refreshBundles(List.of(bundle), event -> done.countDown());
    assertTrue(done.await(2, TimeUnit.MINUTES));
  }

  <S> Collection<ServiceReference<S>> references(Class<S> kind, String filter) throws Exception {
    return context.getServiceReferences(kind, filter);
  }

  <S> S service(Class<S> kind, String filter) throws Exception {
    await(kind.getSimpleName() + filter, () -> !references(kind, filter).isEmpty());
    return context.getService(references(kind, filter).iterator().next());
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    for (long pause = 2; !condition.call(); pause = Math.min(2 * pause, 500)) {
      assertTrue("gave up waiting for " + what, System.nanoTime() < deadline);
      Thread.sleep(pause);
    }
  }
}
