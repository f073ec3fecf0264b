package org.coppice.translator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.translate.Match;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.api.translate.Translator;
import org.coppice.api.translate.Translators;
import org.coppice.registry.PropertyText;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * Publishes a {@link Translator} for each factory configuration. It registers the service itself,
 * because the languages among its properties come from the model.
 */
@Component(
    name = Translator.FACTORY_PID,
    service = {},
    configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = ConfiguredTranslator.Config.class, factory = true)
public final class ConfiguredTranslator {
  private static final String MODEL = "model";
  private static final long POLL_MILLIS = 200;
  private static final System.Logger LOG = System.getLogger(Translator.FACTORY_PID);

  /** The configuration. Any other key without a dot is a setting of the model's engines. */
  @ObjectClassDefinition(name = "Coppice translator")
  public @interface Config {
    /** The folder. */
    @AttributeDefinition(description = "The model folder")
    String model();

    /** The weight set. */
    @AttributeDefinition(description = "The weight set, if not default", required = false)
    String weights();

    /** The decoder. */
    @AttributeDefinition(description = "The decoder, if not the model's", required = false)
    String decoder();

    /** The pop limit. */
    @AttributeDefinition(description = "The pop limit, if not the model's", required = false)
    int beam();
  }

  private final BundleContext context;
  private final Translators translators;
  private final Timer timer = new Timer("coppice-configured-translator", true);
  private final AtomicReference<@Nullable ServiceRegistration<Translator>> registration =
      new AtomicReference<>();
  private volatile Map<String, Object> wanted;
  private volatile boolean stopped;

  /** Guards the fields below. It is held while a model opens, so stopping never waits for it. */
  private final ReentrantLock following = new ReentrantLock();

  private String lastComplaint = "";
  private Map<String, Object> applied = Map.of();
  private Map<String, Object> announced = Map.of();
  private @Nullable OpenTranslator translator;
  private final AtomicBoolean pending = new AtomicBoolean(true);

  /** Opens the model as soon as it and its services are there, whatever order bundles start in. */
  @Activate
  public ConfiguredTranslator(
      BundleContext context, @Reference Translators translators, Map<String, Object> properties) {
    this.context = context;
    this.translators = translators;
    this.wanted = Map.copyOf(properties);
    timer.schedule(new Follow(), 0, POLL_MILLIS);
  }

  private final class Follow extends TimerTask {
    @Override
    public void run() {
      following.lock();
      try {
        follow();
      } catch (IllegalStateException e) {
        if (!stopped) {
          throw e;
        }
      } finally {
        following.unlock();
        withdrawIfStopped();
      }
    }
  }

  @Modified
  void modified(Map<String, Object> properties) {
    wanted = Map.copyOf(properties);
    pending.set(true);
    timer.schedule(new Follow(), 0);
  }

  @Deactivate
  void stop() {
    stopped = true;
    timer.cancel();
    withdrawIfStopped();
  }

  /** If the timer's thread is opening a model, it comes here itself once that is over. */
  private void withdrawIfStopped() {
    if (!stopped) {
      return;
    }
    try {
      Optional.ofNullable(registration.getAndSet(null)).ifPresent(ServiceRegistration::unregister);
    } catch (IllegalStateException e) {
      // The bundle has stopped, and the framework has withdrawn its services.
    }
    if (following.tryLock()) {
      try {
        if (translator != null) {
          translator.close();
          translator = null;
        }
      } finally {
        following.unlock();
      }
    }
  }

  private void follow() {
    if (stopped) {
      return;
    }
    try {
      if (pending.getAndSet(false)) {
        apply(wanted);
      }
    } catch (IOException | RuntimeException | LinkageError e) {
      pending.set(true);
      String complaint = "no translator for " + wanted.get(MODEL) + " yet: " + e.getMessage();
      if (!complaint.equals(lastComplaint)) {
        LOG.log(System.Logger.Level.WARNING, complaint);
      }
      lastComplaint = complaint;
    }
    if (translator != null && !stopped) {
      announce(translator);
    }
  }

  private void apply(Map<String, Object> properties) throws IOException {
    Map<String, String> settings = new TreeMap<>();
    properties.forEach((key, value) -> settings.put(key, PropertyText.of(value).strip()));
    settings.keySet().removeIf(key -> key.contains(".") || key.equals(Services.NAME));
    settings.values().removeIf(String::isEmpty);
    String model = settings.remove(MODEL);
    if (model == null) {
      throw new UsageException("the property model must name a model folder");
    }
    if (translator == null) {
      translator = translators.open(Path.of(model), Settings.of(settings));
    } else {
      translator.switchTo(Path.of(model), Settings.of(settings));
    }
    applied = properties;
    lastComplaint = "";
  }

  private void announce(OpenTranslator open) {
    Map<String, Object> properties = new HashMap<>(applied);
    properties.keySet().removeIf(key -> key.startsWith("."));
    properties.put(Translator.SOURCE_LANGUAGE, open.sourceLanguage());
    properties.put(Translator.TARGET_LANGUAGE, open.targetLanguage());
    ServiceRegistration<Translator> registered = registration.get();
    if (registered == null) {
      registration.set(
          context.registerService(
              Translator.class, new Shared(open), FrameworkUtil.asDictionary(properties)));
    } else if (!properties.equals(announced)) {
      registered.setProperties(FrameworkUtil.asDictionary(properties));
    }
    announced = properties;
  }

  /** Keeps consumers from closing or switching what they share. */
  private record Shared(Translator translator) implements Translator {
    @Override
    public String sourceLanguage() {
      return translator.sourceLanguage();
    }

    @Override
    public String targetLanguage() {
      return translator.targetLanguage();
    }

    @Override
    public List<String> sentences(String text) {
      return translator.sentences(text);
    }

    @Override
    public List<Match> matches(Request request) {
      return translator.matches(request);
    }

    @Override
    public List<Translation> translate(Request request) {
      return translator.translate(request);
    }
  }
}
