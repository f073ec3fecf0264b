package org.coppice.cluster;

import org.coppice.api.CoppiceException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Finds a class in another framework through the bundle that has it in this one. */
record BundleClasses(BundleContext context) implements Codec.Classes {
  @Override
  public String homeOf(Class<?> type) {
    Bundle bundle = FrameworkUtil.getBundle(type);
    return bundle == null ? "" : nameOf(bundle);
  }

  @Override
  public Class<?> load(String home, String name) throws ClassNotFoundException {
    for (Bundle bundle : context.getBundles()) {
      if (nameOf(bundle).equals(home)) {
        return bundle.loadClass(name);
      }
    }
    throw new CoppiceException(
        "the executors lack the bundle "
            + home
            + "; put it in the deploy folder before training starts");
  }

  private static String nameOf(Bundle bundle) {
    return bundle.getSymbolicName() + " " + bundle.getVersion();
  }
}
