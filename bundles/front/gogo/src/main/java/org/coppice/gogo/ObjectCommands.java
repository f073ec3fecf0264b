package org.coppice.gogo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ServiceDescription;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The Gogo commands that give values, {@code open} and {@code names}, and how those print. */
@Component(service = {})
public final class ObjectCommands {
  private static final String MODEL_OPTION = "--model";

  private record Key(Path folder, Settings settings) {}

  private final Host host;
  private final Map<Key, OpenModel> models = new HashMap<>();
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

  /** Registers in this context. */
  @Activate
  public ObjectCommands(BundleContext context) {
    host = new Host(context);
    registrations.add(context.registerService(Converter.class, new Printer(), null));
    registrations.add(GogoCommands.register(context, "open", this::open));
    registrations.add(GogoCommands.register(context, "names", this::names));
  }

  @Deactivate
  synchronized void deactivate() {
    registrations.forEach(ServiceRegistration::unregister);
    models.values().forEach(OpenModel::close);
  }

  /**
   * Gogo does not say when it drops a variable, so opening a model twice must not load it twice.
   */
  private synchronized Object open(CommandSession session, List<Object> arguments)
      throws IOException {
    List<String> words = Words.of(arguments);
    if (words.contains("--help")) {
      return OpenModel.HELP;
    }
    if (words.indexOf(MODEL_OPTION) == 0) {
      words = words.subList(1, words.size());
    } else if (!words.isEmpty() && words.get(0).startsWith(MODEL_OPTION + "=")) {
      words.set(0, words.get(0).substring(MODEL_OPTION.length() + 1));
    }
    if (words.isEmpty() || words.get(0).startsWith("-")) {
      throw new UsageException("name the model's folder, as in: m = open DIR [KEY=VALUE...]");
    }
    Key key =
        new Key(
            Words.folder(session).resolve(words.get(0)).toAbsolutePath().normalize(),
            Words.settings(words.subList(1, words.size())));
    models.values().removeIf(OpenModel::isClosed);
    OpenModel model = models.get(key);
    if (model == null) {
      LoadedModel loaded = new LoadedModel(host, key.folder(), key.settings());
      loaded.translator().warnings().forEach(new SessionProgress()::warn);
      model = new OpenModel(host, loaded);
      models.put(key, model);
    }
    return model;
  }

  private Object names(CommandSession session, List<Object> arguments) {
    List<ServiceDescription> services = host.service(Catalogue.class).services();
    List<String> kinds = services.stream().map(ServiceDescription::kind).distinct().toList();
    List<String> words = Words.of(arguments);
    String usage = "names KIND lists the installed services of a kind: " + String.join(", ", kinds);
    if (words.contains("--help")) {
      return usage;
    }
    if (words.size() != 1 || !kinds.contains(words.get(0))) {
      throw new UsageException(usage);
    }
    return new Values<>(
        services.stream()
            .filter(service -> service.kind().equals(words.get(0)))
            .map(ServiceDescription::name)
            .distinct()
            .toList());
  }
}
