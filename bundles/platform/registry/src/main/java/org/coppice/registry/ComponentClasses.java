package org.coppice.registry;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Says why the class of a component cannot work. Declarative Services loads it only on first use,
 * and keeps no record of a failure to do so.
 */
public final class ComponentClasses {
  private static final Pattern CLASS_VERSION = Pattern.compile("class file version (\\d+)");

  /** Java 17 writes class files of version 61. */
  private static final int VERSION_OFFSET = 44;

  private ComponentClasses() {}

  /** Why a class cannot be loaded, with the remedy. None of its code runs. */
  public static Optional<String> loadFault(BundleWiring wiring, String type) {
    ClassLoader loader = wiring.getClassLoader();
    try {
      if (loader != null) {
        var unused = loader.loadClass(type).getConstructors();
      }
      return Optional.empty();
    } catch (UnsupportedClassVersionError e) {
      Matcher version = CLASS_VERSION.matcher(String.valueOf(e.getMessage()));
      int here = Runtime.version().feature();
      return Optional.of(
          "%s is compiled for %s, and this is Java %d; build it with --release %d"
              .formatted(
                  type,
                  version.find()
                      ? "Java " + (Integer.parseInt(version.group(1)) - VERSION_OFFSET)
                      : "a later Java",
                  here,
                  here));
    } catch (ClassNotFoundException e) {
      return Optional.of(
          "its component names the class " + type + ", which is not in the jar; build it again");
    } catch (NoClassDefFoundError e) {
      return Optional.of(lacks(type, String.valueOf(e.getMessage()).replace('/', '.')));
    } catch (LinkageError e) {
      return Optional.of(
          type
              + " is not valid ("
              + e.toString().lines().findFirst().orElse("")
              + "); build it again");
    }
  }

  /**
   * As {@link #loadFault}, but it also follows the calls of the class through its own package, to
   * find a missing import that would show only in the middle of the work.
   */
  public static Optional<String> linkFault(BundleWiring wiring, String type) {
    Optional<String> fault = loadFault(wiring, type);
    ClassLoader loader = wiring.getClassLoader();
    if (fault.isPresent() || loader == null) {
      return fault;
    }
    Set<String> seen = new HashSet<>(Set.of(type));
    Deque<String> callers = new ArrayDeque<>(seen);
    while (!callers.isEmpty()) {
      String caller = callers.remove();
      for (String called : ClassFile.usedClasses(loader, caller)) {
        if (called.startsWith("java.") || !seen.add(called)) {
          continue;
        }
        if (!canLoad(loader, called) && !isDeclared(wiring, packageOf(called))) {
          return Optional.of(lacks(caller, called));
        }
        if (packageOf(called).equals(packageOf(type))) {
          callers.add(called);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean canLoad(ClassLoader loader, String type) {
    try {
      return loader.loadClass(type) != null;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  /** The author of an optional import has reckoned with its absence. */
  private static boolean isDeclared(BundleWiring wiring, String name) {
    return wiring.getRevision().getDeclaredRequirements(BundleRevision.PACKAGE_NAMESPACE).stream()
        .map(need -> need.getDirectives())
        .filter(
            directives ->
                directives.getOrDefault(Constants.FILTER_DIRECTIVE, "").contains("=" + name + ")"))
        .anyMatch(
            directives ->
                Constants.RESOLUTION_OPTIONAL.equals(
                    directives.get(Constants.RESOLUTION_DIRECTIVE)));
  }

  private static String lacks(String user, String used) {
    return "%s needs the class %s, which the jar neither holds nor imports; add it, or add %s to Import-Package"
        .formatted(user, used, packageOf(used));
  }

  private static String packageOf(String type) {
    return type.substring(0, Math.max(0, type.lastIndexOf('.')));
  }
}
