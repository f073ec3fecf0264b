package org.coppice.uima;

import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.coppice.api.CoppiceException;
import org.coppice.api.translate.Translator;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Finds a translator by its languages. UIMA makes its annotators itself, so none is injected. */
final class TranslatorChoice {
  private TranslatorChoice() {}

  /** Lends out the translator that fits best; among equals, the one with the highest ranking. */
  static void borrow(String source, @Nullable String target, Consumer<Translator> use) {
    Bundle bundle = FrameworkUtil.getBundle(TranslatorChoice.class);
    BundleContext context = bundle == null ? null : bundle.getBundleContext();
    if (context == null) {
      throw new CoppiceException(
          "set the parameter model, or start the bundle org.coppice.uima in an OSGi framework");
    }
    String wanted = Objects.requireNonNullElse(target, "und");
    ToIntFunction<ServiceReference<Translator>> fit =
        service ->
            Languages.fit(source, service.getProperty(Translator.SOURCE_LANGUAGE))
                * Languages.fit(wanted, service.getProperty(Translator.TARGET_LANGUAGE));
    ServiceReference<Translator> best =
        translators(context).stream()
            .filter(service -> fit.applyAsInt(service) > 0)
            .max(Comparator.comparingInt(fit).thenComparing(Comparator.naturalOrder()))
            .orElse(null);
    Translator translator = best == null ? null : context.getService(best);
    if (translator == null) {
      throw new CoppiceException(
          "no translator from %s to %s is published; add a configuration of the factory %s"
              .formatted(source, wanted, Translator.FACTORY_PID));
    }
    try {
      use.accept(translator);
    } finally {
      context.ungetService(best);
    }
  }

  private static Collection<ServiceReference<Translator>> translators(BundleContext context) {
    try {
      return context.getServiceReferences(Translator.class, null);
    } catch (InvalidSyntaxException e) {
      throw new AssertionError("there is no filter", e);
    }
  }
}
