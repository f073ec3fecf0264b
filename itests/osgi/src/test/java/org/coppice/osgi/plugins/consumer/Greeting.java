package org.coppice.osgi.plugins.consumer;

import java.util.function.UnaryOperator;
import org.coppice.api.translate.Translator;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A host's own component, which knows nothing of Coppice but its API. */
@Component(property = "consumer=greeting")
public final class Greeting implements UnaryOperator<String> {
  private final Translator translator;

  @Activate
  public Greeting(
      @Reference(target = "(&(source.language=de)(target.language=en))") Translator translator) {
    this.translator = translator;
  }

  @Override
  public String apply(String german) {
    return translator.translate(german);
  }
}
