package org.coppice.gogo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.Catalogue;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes to Configuration Admin. It is in this bundle, as only a shell outlives its commands. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=configure")
@Command(
    hidden = true, // The shell lists it among its own commands.
    description = "Sets or shows a configuration, which changes a service's defaults.",
    footer =
        "%nExamples: configure sgd rate=0.05%n          configure org.coppice.translator~de model=/srv/de-en")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ConfigureCommand implements Subcommand {
  /** FileInstall marks the configurations of files so, and would write changes back to the file. */
  private static final String FILE = "felix.fileinstall.filename";

  private static final String ANY_BUNDLE = "?";

  private final BundleContext context;

  @Parameters(
      index = "0",
      paramLabel = "SERVICE",
      description = "A service's name, KIND/NAME where two kinds have the name, or a PID.")
  private String target;

  @Parameters(index = "1..*", paramLabel = "KEY=VALUE", description = "The settings to change.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--reset", description = "Deletes the configuration.")
  private boolean reset;

  /** Configures the services that this context sees. */
  @Activate
  public ConfigureCommand(BundleContext context) {
    this.context = context;
  }

  @Override
  public void run(Invocation call) throws IOException {
    Settings changes = Words.settings(assignments);
    if (reset && !assignments.isEmpty()) {
      throw new UsageException("give either settings or --reset");
    }
    Catalogue catalogue = call.service(Catalogue.class);
    Optional<ConfiguredService> service = ConfiguredService.find(context, catalogue, target);
    service.ifPresent(found -> found.check(catalogue, changes));
    String pid = service.map(ConfiguredService::pid).orElse(target);
    ConfigurationAdmin admin = call.service(ConfigurationAdmin.class);
    Optional<Configuration> old = existing(admin, pid);
    Map<String, Object> values = new TreeMap<>();
    old.ifPresent(known -> values.putAll(FrameworkUtil.asMap(known.getProperties())));
    if (values.containsKey(FILE) && (reset || !assignments.isEmpty())) {
      throw new CoppiceException(
          "the configuration " + pid + " comes from " + values.get(FILE) + "; change it there");
    }
    if (reset && old.isPresent()) {
      old.get().delete();
      values.clear();
      service.ifPresent(ConfiguredService::awaitReset);
    } else if (!assignments.isEmpty()) {
      values.putAll(changes.values());
      create(admin, pid).update(FrameworkUtil.asDictionary(values));
      service.ifPresent(found -> found.await(changes));
    }
    values.keySet().removeAll(Set.of(Constants.SERVICE_PID, ConfigurationAdmin.SERVICE_FACTORYPID));
    call.out().println(pid + (values.isEmpty() ? " has no configuration" : ""));
    values.forEach((key, value) -> call.out().println("  " + key + "=" + value));
  }

  private static Configuration create(ConfigurationAdmin admin, String pid) throws IOException {
    int name = pid.indexOf('~');
    return name < 0
        ? admin.getConfiguration(pid, ANY_BUNDLE)
        : admin.getFactoryConfiguration(
            pid.substring(0, name), pid.substring(name + 1), ANY_BUNDLE);
  }

  private static Optional<Configuration> existing(ConfigurationAdmin admin, String pid)
      throws IOException {
    try {
      return Stream.ofNullable(admin.listConfigurations(null))
          .flatMap(Stream::of)
          .filter(configuration -> configuration.getPid().equals(pid))
          .findFirst();
    } catch (InvalidSyntaxException e) {
      throw new AssertionError("there is no filter", e);
    }
  }
}
