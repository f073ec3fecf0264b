package org.coppice.registry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.zip.CRC32C;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Digests a bundle's code together with all that it imports. It belongs to one thread at a time.
 */
final class CodeDigests {
  /** A bundle of more files is a released library such as fastutil, known by its version. */
  private static final int MOST_FILES = 2000;

  private final Map<BundleWiring, Long> own = new WeakHashMap<>();

  String of(BundleWiring root) {
    Set<BundleWiring> wirings = new HashSet<>();
    collect(root, wirings);
    // Sums, here and below, as the frameworks list wires and entries in different orders.
    return Long.toHexString(
        wirings.stream()
            .mapToLong(wiring -> own.computeIfAbsent(wiring, CodeDigests::checksum))
            .sum());
  }

  private static void collect(BundleWiring wiring, Set<BundleWiring> found) {
    if (wiring.getBundle().getBundleId() == Constants.SYSTEM_BUNDLE_ID || !found.add(wiring)) {
      return;
    }
    for (String namespace :
        List.of(BundleRevision.PACKAGE_NAMESPACE, BundleRevision.BUNDLE_NAMESPACE)) {
      for (BundleWire wire :
          Objects.requireNonNullElse(wiring.getRequiredWires(namespace), List.<BundleWire>of())) {
        // Who meets these depends on the host, which must not change the digest.
        boolean optional =
            !wire.getRequirement()
                .getDirectives()
                .getOrDefault(Constants.RESOLUTION_DIRECTIVE, "mandatory")
                .equals("mandatory");
        boolean standard =
            String.valueOf(wire.getCapability().getAttributes().get(namespace))
                .startsWith("org.osgi.");
        BundleWiring provider = wire.getProviderWiring();
        if (!optional && !standard && provider != null) {
          collect(provider, found);
        }
      }
    }
  }

  private static long checksum(BundleWiring wiring) {
    BundleRevision revision = wiring.getRevision();
    long sum = (revision.getSymbolicName() + " " + revision.getVersion()).hashCode();
    List<URL> entries =
        Objects.requireNonNullElse(
                wiring.findEntries("/", "*", BundleWiring.FINDENTRIES_RECURSE), List.<URL>of())
            .stream()
            .filter(
                entry ->
                    !entry.getPath().endsWith("/") && !entry.getPath().startsWith("/META-INF/"))
            .toList();
    for (URL entry : entries.size() > MOST_FILES ? List.<URL>of() : entries) {
      try (InputStream in = entry.openStream()) {
        CRC32C checksum = new CRC32C();
        checksum.update(in.readAllBytes());
        sum += checksum.getValue();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return sum;
  }
}
