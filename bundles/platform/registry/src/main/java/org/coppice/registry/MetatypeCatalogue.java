package org.coppice.registry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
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
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.MetaTypeInformation;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/** Describes services from their properties and Metatype, without starting them. */
@Component
public final class MetatypeCatalogue implements Catalogue {
  private final NamedReferences references;
  private final MetaTypeService metatypes;

  /** A catalogue of what this bundle sees. */
  @Activate
  public MetatypeCatalogue(BundleContext context, @Reference MetaTypeService metatypes) {
    this.references = new NamedReferences(context);
    this.metatypes = metatypes;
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
        .orElseThrow(() -> new MissingServiceException(kind, name, references.names(kind)));
  }

  @Override
  public Settings effective(Class<?> kind, String name, Settings given) {
    ServiceReference<?> reference = references.require(kind, name);
    Map<String, String> values = new TreeMap<>(given.values());
    for (Attribute attribute : attributes(reference)) {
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
            attributes(references.require(kind, name)).forEach(found -> known.add(found.key()));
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
    Bundle bundle = references.require(kind, name).getBundle();
    Enumeration<URL> entries = bundle == null ? null : bundle.findEntries("/", "*.class", true);
    long sum = 0;
    for (URL entry : entries == null ? List.<URL>of() : Collections.list(entries)) {
      try (InputStream in = entry.openStream()) {
        CRC32C checksum = new CRC32C();
        checksum.update(in.readAllBytes());
        // A sum, as the frameworks list entries in different orders.
        sum += checksum.getValue();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Long.toHexString(sum);
  }

  private Optional<ServiceDescription> describe(String type, ServiceReference<?> reference) {
    return Optional.ofNullable(reference.getBundle())
        .map(
            bundle ->
                new ServiceDescription(
                    ServiceDescription.kindOf(type),
                    NamedReferences.name(reference),
                    bundle.getSymbolicName(),
                    bundle.getVersion().toString(),
                    reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer rank
                        ? rank
                        : 0,
                    attributes(reference).stream()
                        .map(found -> found.describe(found.configured(reference::getProperty)))
                        .toList()));
  }

  private List<Attribute> attributes(ServiceReference<?> reference) {
    Bundle bundle = reference.getBundle();
    MetaTypeInformation types = bundle == null ? null : metatypes.getMetaTypeInformation(bundle);
    if (types == null || types.getPids() == null) {
      return List.of();
    }
    List<String> pids = Arrays.asList(types.getPids());
    return Stream.of("component.name", Constants.SERVICE_PID)
        .map(property -> String.valueOf(reference.getProperty(property)))
        .filter(pids::contains)
        .limit(1)
        .map(pid -> types.getObjectClassDefinition(pid, null))
        .map(definition -> definition.getAttributeDefinitions(ObjectClassDefinition.ALL))
        .filter(Objects::nonNull)
        .flatMap(Stream::of)
        .map(Attribute::new)
        .toList();
  }
}
