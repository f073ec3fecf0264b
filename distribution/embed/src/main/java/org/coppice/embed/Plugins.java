package org.coppice.embed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.coppice.api.CoppiceException;
import org.coppice.api.UsageException;
import org.coppice.api.command.DeployFolder;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/** Keeps plug-ins in a private deploy folder, so that their faults are told as the commands do. */
final class Plugins {
  private final Host host;
  private final Map<Path, Bundle> installed = new HashMap<>();

  Plugins(Host host) {
    this.host = host;
  }

  void install(List<Path> jars) throws IOException {
    DeployFolder deploy = host.service(DeployFolder.class);
    Map<Path, Path> originals = new HashMap<>();
    for (Path jar : jars) {
      if (!Files.isRegularFile(jar) || !jar.getFileName().toString().matches("[^.].*\\.jar")) {
        throw new UsageException(jar + ": there is no such jar; name a file that ends in .jar");
      }
      Path copy = deploy.path().orElseThrow().resolve(jar.getFileName().toString());
      if (originals.put(copy, jar) != null) {
        throw new UsageException(jar + ": another of the jars has this file name; rename one");
      }
    }
    List<String> faults = new ArrayList<>();
    for (Map.Entry<Path, Path> jar : originals.entrySet()) {
      try {
        installOrUpdate(jar.getValue(), jar.getKey());
      } catch (BundleException e) {
        if (installed.containsKey(jar.getKey())) {
          faults.add(jar.getValue() + " cannot replace the earlier jar: " + e.getMessage());
        }
      }
    }
    restart();
    for (DeployFolder.Entry entry : deploy.entries()) {
      if (!entry.working() && originals.containsKey(entry.file())) {
        faults.add(originals.get(entry.file()) + " " + entry.report());
      }
    }
    if (!faults.isEmpty()) {
      throw new CoppiceException(String.join("\n", faults));
    }
  }

  private void installOrUpdate(Path jar, Path copy) throws IOException, BundleException {
    Files.copy(jar, copy, StandardCopyOption.REPLACE_EXISTING);
    try (InputStream in = Files.newInputStream(copy)) {
      Bundle earlier = installed.get(copy);
      if (earlier != null) {
        earlier.update(in);
        return;
      }
      Bundle bundle = host.context().installBundle(copy.toUri().toString(), in);
      if (bundle.getSymbolicName() == null) {
        bundle.uninstall();
      } else {
        installed.put(copy, bundle);
      }
    }
  }

  /** Rewires what used replaced code, and starts what can start now. */
  private void restart() {
    CompletableFuture<Boolean> refreshed = new CompletableFuture<>();
    host.context()
        .getBundle()
        .adapt(FrameworkWiring.class)
        .refreshBundles(null, event -> refreshed.complete(true));
    refreshed.join();
    for (Bundle bundle : installed.values()) {
      try {
        PackedBundles.startUnlessFragment(bundle);
      } catch (BundleException e) {
        // The deploy folder's report says why, in plainer words.
      }
    }
  }
}
