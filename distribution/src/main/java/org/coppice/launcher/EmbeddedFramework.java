package org.coppice.launcher;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.ToIntFunction;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/** Felix or Equinox, with a cache of its own so that several processes can run at once. */
final class EmbeddedFramework {
  static final List<String> NAMES = List.of("felix", "equinox");

  private final Framework framework;

  EmbeddedFramework(String name, Installation installation, Path folder, boolean verbose)
      throws IOException {
    System.setProperty("coppice.home", installation.home().toString());
    System.setProperty("coppice.deploy", installation.deploy().toString());
    System.setProperty("coppice.tmp", folder.toString());
    URL jar = installation.home().resolve("frameworks/" + name + ".jar").toUri().toURL();
    ClassLoader loader = new URLClassLoader(new URL[] {jar}, Main.class.getClassLoader());
    framework =
        ServiceLoader.load(FrameworkFactory.class, loader)
            .findFirst()
            .orElseThrow(() -> new IOException(jar + " is missing; unpack Coppice again"))
            .newFramework(configuration(folder, verbose));
  }

  private static Map<String, String> configuration(Path folder, boolean verbose) {
    return Map.of(
        Constants.FRAMEWORK_STORAGE,
        folder.resolve("framework").toString(),
        "felix.cache.locking",
        "false",
        "felix.log.level",
        verbose ? "2" : "0",
        "felix.resolver.parallelism",
        "1",
        "org.ops4j.pax.logging.DefaultServiceLog.level",
        verbose ? "INFO" : "ERROR");
  }

  /** Installs the jars in place, without copying them, and starts those that have work to do. */
  void start(List<Path> jars) throws BundleException {
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      bundles.add(framework.getBundleContext().installBundle("reference:file:" + jar));
    }
    framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
    // Components start last, when the runtime that serves them is complete.
    for (String header : List.of(Constants.BUNDLE_ACTIVATOR, "Service-Component")) {
      for (Bundle bundle : bundles) {
        if (bundle.getHeaders("").get(header) != null && !isStartedOnDemand(bundle)) {
          bundle.start(Bundle.START_TRANSIENT);
        }
      }
    }
  }

  /** Pax Logging is wanted for its packages alone. */
  private static boolean isStartedOnDemand(Bundle bundle) {
    return bundle.getSymbolicName().startsWith("org.ops4j.pax.logging");
  }

  @SuppressWarnings("unchecked") // The service property stands for the type argument.
  int run(List<String> words) throws BundleException {
    BundleContext context = framework.getBundleContext();
    ServiceReference<?>[] entries;
    try {
      entries = context.getServiceReferences(ToIntFunction.class.getName(), "(coppice.main=true)");
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
    if (entries == null) {
      throw new BundleException("the bundle org.coppice.shell is missing; unpack Coppice again");
    }
    return ((ToIntFunction<List<String>>) context.getService(entries[0])).applyAsInt(words);
  }
}
