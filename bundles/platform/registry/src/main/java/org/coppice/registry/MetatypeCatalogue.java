package org.coppice.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ServiceDescription;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.MetaTypeService;

/** Describes services from their properties and Metatype, without starting them. */
@Component
public final class MetatypeCatalogue implements Catalogue {
  private final NamedReferences references;
  private final ActiveBundles bundles;

  /** A catalogue of what this bundle sees. */
  @Activate
  public MetatypeCatalogue(BundleContext context, @Reference MetaTypeService metatypes) {
    this.references = new NamedReferences(context);
    this.bundles = new ActiveBundles(metatypes);
    context.addBundleListener(bundles);
  }

  @Deactivate
  void deactivate() {
    references.context().removeBundleListener(bundles);
  }

  @Override
  public List<ServiceDescription> services() {
    List<ServiceDescription> services = new ArrayList<>();
    for (ServiceReference<?> reference : references.all()) {
      for (String type : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
        if (type.startsWith(NamedReferences.API_PACKAGES)) {
          describe(type, reference).ifPresent(services::add);
        }
      }
    }
    services.sort(
        Comparator.comparing(ServiceDescription::kind)
            .thenComparing(ServiceDescription::name)
            .thenComparing(ServiceDescription::ranking, Comparator.reverseOrder()));
    return services;
  }

  @Override
  public ServiceDescription describe(Class<?> kind, String name) {
    return describe(kind.getName(), references.require(kind, name))
        .orElseThrow(() -> stopping(kind, name));
  }

  @Override
  public Settings effective(Class<?> kind, String name, Settings given) {
    ServiceReference<?> reference = references.require(kind, name);
    Map<String, String> values = new TreeMap<>(given.values());
    for (Attribute attribute : attributes(kind, name, reference)) {
      attribute
          .configured(reference::getProperty)
          .ifPresent(value -> values.putIfAbsent(attribute.key(), value));
      Optional.ofNullable(values.get(attribute.key())).ifPresent(attribute::check);
    }
    return Settings.of(values);
  }

  @Override
  public void check(Map<Class<?>, List<String>> services, Settings given) {
    Set<String> known = new TreeSet<>();
    services.forEach(
        (kind, names) -> {
          for (String name : names) {
            attributes(kind, name, references.require(kind, name))
                .forEach(found -> known.add(found.key()));
            effective(kind, name, given);
          }
        });
    for (String key : given.values().keySet()) {
      if (!known.contains(key)) {
        throw new UsageException(
            "there is no setting '"
                + key
                + "'"
                + (known.isEmpty() ? "" : "; choose from " + String.join(", ", known)));
      }
    }
  }

  @Override
  public String fingerprint(Class<?> kind, String name) {
    return bundles
        .fingerprint(references.require(kind, name))
        .orElseThrow(() -> stopping(kind, name));
  }

  @Override
  public String attribute(String message, Throwable failure) {
    try {
      return new PluginFrames(references)
          .culprit(failure)
          .map(plugin -> "in the plug-in " + plugin + ": ")
          .filter(heading -> !message.contains(heading))
          .map(heading -> heading + message)
          .orElse(message);
    } catch (IllegalStateException frameworkStopped) {
      return message;
    }
  }

  private Optional<ServiceDescription> describe(String type, ServiceReference<?> reference) {
    Bundle bundle = reference.getBundle();
    if (bundle == null) {
      return Optional.empty();
    }
    return bundles
        .attributes(reference)
        .map(
            attributes ->
                new ServiceDescription(
                    ServiceDescription.kindOf(type),
                    NamedReferences.name(reference),
                    bundle.getSymbolicName(),
                    bundle.getVersion().toString(),
                    reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer rank
                        ? rank
                        : 0,
                    attributes.stream()
                        .map(found -> found.describe(found.configured(reference::getProperty)))
                        .toList(),
                    pid(reference)));
  }

  /** A configured component carries its PID. Otherwise the PID is the component's name. */
  private static String pid(ServiceReference<?> reference) {
    if (reference.getProperty(Constants.SERVICE_PID) instanceof String pid) {
      return pid;
    }
    return reference.getProperty("component.name") instanceof String name ? name : "";
  }

  private List<Attribute> attributes(Class<?> kind, String name, ServiceReference<?> reference) {
    return bundles.attributes(reference).orElseThrow(() -> stopping(kind, name));
  }

  private static MissingServiceException stopping(Class<?> kind, String name) {
    return new MissingServiceException(
        kind,
        name,
        "the bundle of the %s '%s' is stopping; try again once it is back"
            .formatted(ServiceDescription.kindOf(kind.getName()), name));
  }
}
