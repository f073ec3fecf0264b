package org.coppice.embed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarInputStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** The bundles inside this library's jar. */
final class PackedBundles {
  /** It is never installed. The program and the bundles share the copy on the class path. */
  private static final String API = "org.coppice.api.jar";

  /** It is never started, since it would take over the program's {@code java.util.logging}. */
  private static final String LOGGING = "pax-logging-api.jar";

  private PackedBundles() {}

  /** The API's packages, with their versions, as a framework exports them. */
  static String apiPackages() throws IOException {
    try (JarInputStream api = new JarInputStream(open(API))) {
      return api.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
    }
  }

  static void start(BundleContext context) throws IOException, BundleException {
    List<Bundle> bundles = new ArrayList<>();
    try (InputStream index = open("index")) {
      for (String name : new String(index.readAllBytes(), StandardCharsets.UTF_8).split(" ", -1)) {
        if (!name.equals(API)) {
          bundles.add(context.installBundle(name, open(name)));
        }
      }
    }
    Bundle logging = context.getBundle(LOGGING);
    quieten(logging);
    bundles.remove(logging);
    // Components start when the runtime that serves them is complete.
    bundles.sort(
        Comparator.comparing(bundle -> bundle.getHeaders("").get("Service-Component") != null));
    for (Bundle bundle : bundles) {
      startUnlessFragment(bundle);
    }
  }

  static void startUnlessFragment(Bundle bundle) throws BundleException {
    if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
      bundle.start();
    }
  }

  /** Otherwise libraries' debug lines reach standard output. The other way is a system property. */
  private static void quieten(Bundle logging) throws BundleException {
    try {
      logging
          .loadClass("org.ops4j.pax.logging.spi.support.DefaultServiceLog")
          .getMethod("setLogLevel", String.class)
          .invoke(null, "ERROR");
    } catch (ReflectiveOperationException e) {
      throw new BundleException("cannot set the level of Pax Logging", e);
    }
  }

  private static InputStream open(String name) throws IOException {
    InputStream in = PackedBundles.class.getResourceAsStream("bundles/" + name);
    if (in == null) {
      throw new IOException(
          "org/coppice/embed/bundles/%s is missing; keep every resource of coppice-embed when you repack it"
              .formatted(name));
    }
    return in;
  }
}
