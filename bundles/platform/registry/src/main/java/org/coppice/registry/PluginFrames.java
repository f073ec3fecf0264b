package org.coppice.registry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.api.pipeline.ServiceDescription;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/**
 * Finds the plug-in in a stack trace. That covers every kind of service, and all the objects that
 * services hand out, at no cost until something fails.
 */
record PluginFrames(NamedReferences references) {
  private static final String BUILT_IN = "org.coppice.";
  private static final int MOST_CAUSES = 20;
  private static final Pattern CLASS_NAME = Pattern.compile("[\\w$]+(\\.[\\w$]+)+");

  static boolean isPlugin(Bundle bundle) {
    return !String.valueOf(bundle.getSymbolicName()).startsWith(BUILT_IN);
  }

  /** The bundle, version and services of the plug-in whose code is nearest to the fault. */
  Optional<String> culprit(Throwable failure) {
    Map<Bundle, List<ServiceReference<?>>> plugins = new LinkedHashMap<>();
    for (ServiceReference<?> service : references.all()) {
      Bundle bundle = service.getBundle();
      if (bundle != null && isPlugin(bundle)) {
        plugins.computeIfAbsent(bundle, unused -> new ArrayList<>()).add(service);
      }
    }
    for (String type : classes(failure)) {
      for (Map.Entry<Bundle, List<ServiceReference<?>>> plugin : plugins.entrySet()) {
        if (holds(plugin.getKey(), type)) {
          return Optional.of(describe(plugin.getKey(), plugin.getValue()));
        }
      }
    }
    return Optional.empty();
  }

  /** The innermost first. A class that lacks a method of its interface is only in the message. */
  private static List<String> classes(Throwable failure) {
    List<String> classes = new ArrayList<>();
    for (Throwable cause :
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .limit(MOST_CAUSES)
            .toList()) {
      classes.addAll(
          0, Stream.of(cause.getStackTrace()).map(StackTraceElement::getClassName).toList());
      if (cause instanceof LinkageError) {
        classes.addAll(
            0,
            CLASS_NAME
                .matcher(String.valueOf(cause.getMessage()))
                .results()
                .map(MatchResult::group)
                .toList());
      }
    }
    return classes.stream().map(name -> name.replaceFirst("\\$.*", "")).distinct().toList();
  }

  private static boolean holds(Bundle bundle, String type) {
    try {
      return bundle.getEntry(type.replace('.', '/') + ".class") != null;
    } catch (IllegalStateException uninstalled) {
      return false;
    }
  }

  private static String describe(Bundle bundle, List<ServiceReference<?>> services) {
    Set<String> offered = new TreeSet<>();
    for (ServiceReference<?> service : services) {
      String kind = ((String[]) service.getProperty(Constants.OBJECTCLASS))[0];
      offered.add(ServiceDescription.kindOf(kind) + " " + NamedReferences.name(service));
    }
    return "%s %s (%s)"
        .formatted(bundle.getSymbolicName(), bundle.getVersion(), String.join(", ", offered));
  }
}
