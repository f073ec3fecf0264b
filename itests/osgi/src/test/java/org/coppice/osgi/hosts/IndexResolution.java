package org.coppice.osgi.hosts;

import aQute.bnd.osgi.repository.ResourcesRepository;
import aQute.bnd.osgi.repository.XMLResourceParser;
import aQute.bnd.osgi.resource.CapReqBuilder;
import aQute.bnd.osgi.resource.ResourceUtils;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.resource.Wiring;
import org.osgi.service.resolver.HostedCapability;
import org.osgi.service.resolver.ResolveContext;
import org.osgi.service.resolver.Resolver;

/** Resolves bundles against an OSGi repository index and a framework, as bnd's resolver does. */
final class IndexResolution extends ResolveContext {
  private final ResourcesRepository index;
  private final BundleRevision framework;
  private final List<Resource> roots;

  private IndexResolution(Path file, BundleRevision framework, List<String> names)
      throws Exception {
    this.index = new ResourcesRepository(XMLResourceParser.getResources(file.toUri()));
    this.framework = framework;
    this.roots =
        names.stream()
            .map(name -> CapReqBuilder.createSimpleRequirement("osgi.identity", name, null))
            .map(need -> index.findProvider(need.buildSyntheticRequirement()).get(0).getResource())
            .toList();
  }

  /** Where the named bundles are, and all that they need. */
  static List<URI> resolve(Path index, BundleContext context, List<String> names) throws Exception {
    BundleRevision framework = context.getBundle(0).adapt(BundleRevision.class);
    Resolver resolver = context.getService(context.getServiceReference(Resolver.class));
    return resolver.resolve(new IndexResolution(index, framework, names)).keySet().stream()
        .filter(resource -> !resource.equals(framework))
        .map(resource -> ResourceUtils.getURI(resource).orElseThrow())
        .sorted()
        .toList();
  }

  @Override
  public Collection<Resource> getMandatoryResources() {
    return roots;
  }

  @Override
  public List<Capability> findProviders(Requirement need) {
    List<Capability> providers = new ArrayList<>(framework.getCapabilities(need.getNamespace()));
    providers.removeIf(capability -> !ResourceUtils.matches(need, capability));
    if (providers.isEmpty()) {
      providers.addAll(index.findProvider(need));
    }
    return providers;
  }

  /** The services that components need count too, but nothing optional does. */
  @Override
  public boolean isEffective(Requirement need) {
    return !"optional".equals(need.getDirectives().get("resolution"))
        && !"dynamic".equals(need.getDirectives().get("resolution"));
  }

  @Override
  public int insertHostedCapability(List<Capability> capabilities, HostedCapability hosted) {
    capabilities.add(hosted);
    return capabilities.size() - 1;
  }

  @Override
  public Map<Resource, Wiring> getWirings() {
    return Map.of(framework, framework.getWiring());
  }
}
