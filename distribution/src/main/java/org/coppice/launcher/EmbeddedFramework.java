package org.coppice.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/** Felix or Equinox, with a cache of its own so that several processes can run at once. */
public final class EmbeddedFramework {
  static final List<String> NAMES = List.of("felix", "equinox");

  /** Not started here. The second would open a console of its own, and serve starts the third. */
  private static final Set<String> LIBRARIES =
      Set.of(
          "org.ops4j.pax.logging.pax-logging-api",
          "org.apache.felix.gogo.jline",
          "org.apache.felix.http.jetty12");

  private final Framework framework;
  private final boolean verbose;

  /** A framework whose bundles may import these packages from the launcher. */
  public EmbeddedFramework(
      String name, Installation installation, Path folder, boolean verbose, List<String> exports)
      throws IOException {
    this.verbose = verbose;
    // Without a back end, Pax Logging prints even libraries' debug lines to standard output.
    System.getProperties().putIfAbsent("org.ops4j.pax.logging.DefaultServiceLog.level", "ERROR");
    System.setProperty("coppice.home", installation.home().toString());
    System.setProperty("coppice.deploy", installation.deploy().toString());
    System.setProperty("coppice.tmp", folder.toString());
    URL jar = installation.home().resolve("frameworks/" + name + ".jar").toUri().toURL();
    ClassLoader loader = new URLClassLoader(new URL[] {jar}, Main.class.getClassLoader());
    Map<String, String> configuration = configuration(installation, folder, verbose);
    if (!exports.isEmpty()) {
      configuration.merge(
          Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
          String.join(",", exports),
          (some, more) -> some + "," + more);
    }
    framework =
        ServiceLoader.load(FrameworkFactory.class, loader)
            .findFirst()
            .orElseThrow(() -> new IOException(jar + " is missing; unpack Coppice again"))
            .newFramework(configuration);
  }

  private static Map<String, String> configuration(
      Installation installation, Path folder, boolean verbose) throws IOException {
    Properties defaults = new Properties();
    try (InputStream in = Main.class.getResourceAsStream("framework.properties")) {
      defaults.load(in);
    }
    Map<String, String> values = new HashMap<>();
    defaults.forEach((key, value) -> values.put((String) key, (String) value));
    if (verbose) {
      values.put("felix.log.level", "2");
      values.put("felix.fileinstall.log.level", "2");
      values.put("ds.log.enabled", "true");
    }
    values.put("felix.fileinstall.dir", watchable(installation.deploy(), folder).toString());
    values.put("felix.fileinstall.tmpdir", folder.resolve("fileinstall").toString());
    values.replaceAll(System::getProperty);
    values.put(Constants.FRAMEWORK_STORAGE, folder.resolve("framework").toString());
    return values;
  }

  /** FileInstall would take a path with a comma for a list of folders. */
  private static Path watchable(Path deploy, Path folder) throws IOException {
    return deploy.toString().contains(",")
        ? Files.createSymbolicLink(folder.resolve("deploy"), deploy)
        : deploy;
  }

  /** Installs the jars in place, without copying them, and starts them. */
  public void start(List<Path> jars) throws BundleException {
    framework.start();
    if (verbose) {
      framework.getBundleContext().addFrameworkListener(EmbeddedFramework::report);
    }
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      bundles.add(framework.getBundleContext().installBundle("reference:" + jar.toUri()));
    }
    framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
    // Components start when the runtime that serves them is complete, and plug-ins after them.
    bundles.sort(Comparator.comparingInt(EmbeddedFramework::startOrder));
    for (Bundle bundle : bundles) {
      if (!LIBRARIES.contains(bundle.getSymbolicName()) && !isFragment(bundle)) {
        bundle.start(Bundle.START_TRANSIENT);
      }
    }
  }

  private static void report(FrameworkEvent event) {
    if (event.getThrowable() != null) {
      event.getThrowable().printStackTrace();
    }
  }

  private static int startOrder(Bundle bundle) {
    if (bundle.getSymbolicName().equals("org.apache.felix.fileinstall")) {
      return 2;
    }
    return bundle.getHeaders("").get("Service-Component") == null ? 0 : 1;
  }

  private static boolean isFragment(Bundle bundle) {
    return bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null;
  }

  /** Offers the bundles a service, whose package the launcher exports. */
  public <S> void register(Class<S> kind, S service) {
    framework.getBundleContext().registerService(kind, service, null);
  }

  /** A bundle's service, whose package the launcher exports. */
  public <S> S service(Class<S> kind) throws IOException {
    BundleContext context = framework.getBundleContext();
    ServiceReference<S> reference = context.getServiceReference(kind);
    if (reference == null) {
      throw new IOException("no bundle provides " + kind.getName() + "; unpack Coppice again");
    }
    return context.getService(reference);
  }

  /** Runs a command, and returns its exit code. */
  @SuppressWarnings("unchecked") // The service property stands for the type argument.
  public int run(List<String> words) throws BundleException {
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
