package org.coppice.shell.deploy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Finds out why a bundle does not resolve. */
final class Requirements {
  private static final Pattern AT_LEAST = Pattern.compile("(?<!!)\\((?:bundle-)?version>?=([^)]+)");
  private static final Pattern BELOW = Pattern.compile("!\\((?:bundle-)?version>=([^)]+)");

  private Requirements() {}

  /** The bundle's mandatory requirements that nothing installed meets. */
  static List<String> unmet(Bundle bundle, FrameworkWiring wiring) {
    List<String> unmet = new ArrayList<>();
    for (BundleRequirement need :
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
      Map<String, String> directives = need.getDirectives();
      if (!isMandatory(directives)) {
        continue;
      }
      String filter = directives.getOrDefault(Constants.FILTER_DIRECTIVE, "");
      Collection<BundleCapability> providers = wiring.findProviders(need);
      if (providers.isEmpty()) {
        unmet.add(describe(need.getNamespace(), filter, wiring.getBundle()));
      } else if (providers.stream().allMatch(provider -> isStuck(provider, bundle))) {
        String provider = providers.iterator().next().getRevision().getSymbolicName();
        unmet.add("the bundle " + provider + ", which cannot start either");
      }
    }
    return unmet.stream().distinct().toList();
  }

  private static boolean isMandatory(Map<String, String> directives) {
    return directives.getOrDefault(Constants.RESOLUTION_DIRECTIVE, "mandatory").equals("mandatory")
        && directives.getOrDefault(Constants.EFFECTIVE_DIRECTIVE, "resolve").equals("resolve");
  }

  private static boolean isStuck(BundleCapability provider, Bundle consumer) {
    Bundle bundle = provider.getRevision().getBundle();
    return !bundle.equals(consumer) && bundle.getState() == Bundle.INSTALLED;
  }

  private static String describe(String namespace, String filter, Bundle framework) {
    String name = first(Pattern.compile("\\(" + Pattern.quote(namespace) + "=([^)]+)"), filter);
    String atLeast = first(AT_LEAST, filter);
    String below = first(BELOW, filter);
    String range =
        (atLeast.isEmpty() || atLeast.equals("0.0.0") ? "" : " " + atLeast + " or later")
            + (below.isEmpty() ? "" : ", below " + below);
    return switch (namespace) {
      case BundleRevision.PACKAGE_NAMESPACE ->
          "the package " + name + range + " (" + offered(name, framework) + ")";
      case BundleRevision.BUNDLE_NAMESPACE, BundleRevision.HOST_NAMESPACE ->
          "the bundle " + name + range;
      case "osgi.ee" -> "Java" + range + " (this is Java " + Runtime.version().feature() + ")";
      default -> "the capability " + namespace + " " + filter;
    };
  }

  private static String offered(String packageName, Bundle framework) {
    String space = BundleRevision.PACKAGE_NAMESPACE;
    String versions =
        Stream.of(framework.getBundleContext().getBundles())
            .map(bundle -> bundle.adapt(BundleRevision.class))
            .filter(Objects::nonNull)
            .flatMap(revision -> revision.getDeclaredCapabilities(space).stream())
            .map(BundleCapability::getAttributes)
            .filter(attributes -> packageName.equals(attributes.get(space)))
            .map(attributes -> attributes.getOrDefault("version", Version.emptyVersion).toString())
            .distinct()
            .collect(Collectors.joining(", "));
    return versions.isEmpty()
        ? "no bundle exports it; deploy one that does"
        : "here it is " + versions + "; build the plug-in against that";
  }

  private static String first(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? matcher.group(1) : "";
  }
}
