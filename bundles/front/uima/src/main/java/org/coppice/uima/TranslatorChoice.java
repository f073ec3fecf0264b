package org.coppice.uima;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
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
  private static final Set<String> UNNAMED = Set.of("und", "x-unspecified", "");

  private TranslatorChoice() {}

  /** Lends out the translator that fits best; among equals, the one with the highest ranking. */
  static void borrow(String source, @Nullable String target, Consumer<Translator> use) {
    Bundle bundle = FrameworkUtil.getBundle(TranslatorChoice.class);
    BundleContext context = bundle == null ? null : bundle.getBundleContext();
    if (context == null) {
      throw new CoppiceException(
          "the bundle org.coppice.uima must be started in an OSGi framework");
    }
    String wanted = Objects.requireNonNullElse(target, "und");
    ToIntFunction<ServiceReference<Translator>> fit =
        service ->
            fit(source, service.getProperty(Translator.SOURCE_LANGUAGE))
                * fit(wanted, service.getProperty(Translator.TARGET_LANGUAGE));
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

  /** 3 for the same tag, 2 for the same language, 1 if either is unnamed, and otherwise 0. */
  static int fit(String wanted, @Nullable Object offered) {
    String a = wanted.replace('_', '-').toLowerCase(Locale.ROOT);
    String b = Objects.toString(offered, "").replace('_', '-').toLowerCase(Locale.ROOT);
    if (UNNAMED.contains(a) || UNNAMED.contains(b)) {
      return 1;
    }
    if (a.equals(b)) {
      return 3;
    }
    return a.replaceFirst("-.*", "").equals(b.replaceFirst("-.*", "")) ? 2 : 0;
  }

  private static Collection<ServiceReference<Translator>> translators(BundleContext context) {
    try {
      return context.getServiceReferences(Translator.class, null);
    } catch (InvalidSyntaxException e) {
      throw new AssertionError("there is no filter", e);
    }
  }
}
