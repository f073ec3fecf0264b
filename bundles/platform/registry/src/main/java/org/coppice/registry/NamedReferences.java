package org.coppice.registry;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coppice.api.Services;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Looks up the references of named services. Names are compared here, never put in a filter. */
record NamedReferences(BundleContext context) {
  static final String API_PACKAGES = "org.coppice.api.";
  private static final String NAMED = "(" + Services.NAME + "=*)";

  static String name(ServiceReference<?> reference) {
    return String.valueOf(reference.getProperty(Services.NAME));
  }

  /** The highest ranking of this name, and the oldest among equals. */
  <S> Optional<ServiceReference<S>> best(Class<S> kind, String name) {
    return of(kind).filter(found -> name(found).equals(name)).max(Comparator.naturalOrder());
  }

  <S> ServiceReference<S> require(Class<S> kind, String name) {
    return best(kind, name).orElseThrow(() -> new MissingServiceException(kind, name, names(kind)));
  }

  List<String> names(Class<?> kind) {
    return of(kind).map(NamedReferences::name).distinct().sorted().toList();
  }

  List<ServiceReference<?>> all() {
    try {
      String filter = "(&" + NAMED + "(objectClass=" + API_PACKAGES + "*))";
      ServiceReference<?>[] found = context.getAllServiceReferences(null, filter);
      return found == null ? List.of() : List.of(found);
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private <S> Stream<ServiceReference<S>> of(Class<S> kind) {
    try {
      return context.getServiceReferences(kind, NAMED).stream();
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
