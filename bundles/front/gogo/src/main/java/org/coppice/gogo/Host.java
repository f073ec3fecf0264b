package org.coppice.gogo;

import org.coppice.api.CoppiceException;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** The framework's services as they are now. They are given back when this bundle stops. */
record Host(BundleContext context) {
  <S> S service(Class<S> kind) {
    ServiceReference<S> reference = context.getServiceReference(kind);
    S service = reference == null ? null : context.getService(reference);
    if (service == null) {
      throw new CoppiceException(
          "this needs a " + kind.getSimpleName() + " service; install the bundle that provides it");
    }
    return service;
  }
}
