package org.coppice.generator.tncb;

import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.Generation;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The greedy generator of Poznanski, Beaven and Whitelock (1995) as a service. */
@Component(property = Services.NAME + "=tncb")
@Designate(ocd = TncbGenerator.Config.class)
public final class TncbGenerator implements BagGenerator {
  @ObjectClassDefinition(name = "TNCB generator")
  public @interface Config {
    @AttributeDefinition(description = "The most combinations to try for one bag", min = "1")
    long budget() default 10_000_000;
  }

  @Override
  public Generation generate(Bag bag, Settings settings, boolean trace) {
    return new TestAndRewrite(bag, settings.as(Config.class).budget(), trace).run();
  }
}
