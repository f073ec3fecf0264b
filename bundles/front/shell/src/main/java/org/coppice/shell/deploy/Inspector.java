package org.coppice.shell.deploy;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.coppice.api.Services;
import org.coppice.api.command.DeployFolder;
import org.coppice.api.pipeline.ServiceDescription;
import org.coppice.registry.ComponentClasses;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.ReferenceDTO;

/** Matches the jars in the deploy folder with the bundles that FileInstall made of them. */
@Component
public final class Inspector implements DeployFolder {
  private final BundleContext context;
  private final ServiceComponentRuntime components;
  private final Map<BundleWiring, Optional<String>> linkFaults =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Inspects the folder that the framework property {@code coppice.deploy} names. */
  @Activate
  public Inspector(BundleContext context, @Reference ServiceComponentRuntime components) {
    this.context = context;
    this.components = components;
  }

  @Override
  public Optional<Path> path() {
    return Optional.ofNullable(context.getProperty("coppice.deploy")).map(Path::of);
  }

  @Override
  public List<Entry> entries() {
    File[] jars =
        path()
            .map(
                folder -> folder.toFile().listFiles((parent, name) -> name.matches("[^.].*\\.jar")))
            .orElse(new File[0]);
    return Stream.of(jars).sorted().map(jar -> inspect(jar.toPath())).toList();
  }

  private Entry inspect(Path jar) {
    Bundle bundle = installedFrom(jar);
    if (bundle == null) {
      return new Entry(jar, false, whyNotInstalled(jar), 0);
    }
    try {
      String fault = fault(bundle);
      boolean working = fault.isEmpty();
      return new Entry(jar, working, working ? offer(bundle) : fault, bundle.getLastModified());
    } catch (IllegalStateException uninstalledMeanwhile) {
      return new Entry(jar, false, "is being replaced", 0);
    }
  }

  private @Nullable Bundle installedFrom(Path jar) {
    for (Bundle bundle : context.getBundles()) {
      String location = bundle.getLocation();
      try {
        if (location.startsWith("file:") && Files.isSameFile(jar, Path.of(URI.create(location)))) {
          return bundle;
        }
      } catch (IOException | IllegalArgumentException e) {
        // That bundle came from a file that is gone, so it is not this one.
      }
    }
    return null;
  }

  private String whyNotInstalled(Path jar) {
    String header;
    try (JarFile file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      header =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
    } catch (IOException e) {
      return "cannot be read as a jar (" + e.getMessage() + "); copy it again";
    }
    if (header == null) {
      return "is not an OSGi bundle: its manifest has no Bundle-SymbolicName; build it with bnd";
    }
    String name = header.replaceFirst(";.*", "").strip();
    return Stream.of(context.getBundles()).anyMatch(other -> name.equals(other.getSymbolicName()))
        ? "is not installed: there is already a bundle " + name + "; change its name or version"
        : "is not installed: its manifest is not valid; --verbose shows why";
  }

  private String fault(Bundle bundle) {
    if (bundle.getState() == Bundle.INSTALLED) {
      FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
      List<String> unmet = Requirements.unmet(bundle, wiring);
      return unmet.isEmpty()
          ? "cannot start: the packages that it imports conflict; --verbose shows how"
          : "cannot start: it needs " + String.join(", and ", unmet);
    }
    if (bundle.getState() != Bundle.ACTIVE) {
      boolean fragment = bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null;
      return fragment ? "" : "is not started: it was stopped, or its activator failed";
    }
    Optional<String> linkFault = linkFault(bundle);
    if (linkFault.isPresent()) {
      return "cannot load: " + linkFault.get();
    }
    for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs(bundle)) {
      for (ComponentConfigurationDTO state : components.getComponentConfigurationDTOs(component)) {
        if (state.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
          return "has failed: " + component.name + " threw " + lastCause(state.failure);
        }
        if (state.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
          return "is waiting: " + component.name + " needs a service " + missing(state);
        }
      }
    }
    return "";
  }

  private Optional<String> linkFault(Bundle bundle) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    Collection<ComponentDescriptionDTO> declared = components.getComponentDescriptionDTOs(bundle);
    if (wiring == null || declared.isEmpty()) {
      return Optional.empty();
    }
    return linkFaults.computeIfAbsent(
        wiring,
        unused ->
            declared.stream()
                .flatMap(
                    component ->
                        ComponentClasses.linkFault(wiring, component.implementationClass).stream())
                .findFirst());
  }

  private static String lastCause(String stackTrace) {
    return stackTrace
        .lines()
        .filter(line -> line.startsWith("Caused by: "))
        .map(line -> line.substring("Caused by: ".length()))
        .reduce(stackTrace.lines().findFirst().orElse(""), (earlier, later) -> later);
  }

  private static String missing(ComponentConfigurationDTO state) {
    List<String> services = new ArrayList<>();
    for (ReferenceDTO reference : state.description.references) {
      if (Stream.of(state.unsatisfiedReferences).anyMatch(u -> u.name.equals(reference.name))) {
        services.add(reference.interfaceName + Objects.toString(reference.target, ""));
      }
    }
    return String.join(", ", services);
  }

  private static String offer(Bundle bundle) {
    ServiceReference<?>[] registered = bundle.getRegisteredServices();
    SortedSet<String> services = new TreeSet<>();
    for (ServiceReference<?> service :
        registered == null ? List.<ServiceReference<?>>of() : List.of(registered)) {
      if (service.getProperty(Services.NAME) instanceof String name) {
        String kind = ((String[]) service.getProperty(Constants.OBJECTCLASS))[0];
        services.add(ServiceDescription.kindOf(kind) + " " + name);
      }
    }
    return services.isEmpty() ? "is started" : "provides " + String.join(", ", services);
  }
}
