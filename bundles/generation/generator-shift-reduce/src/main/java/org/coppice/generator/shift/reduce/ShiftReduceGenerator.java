package org.coppice.generator.shift.reduce;

import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.Generation;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Whitelock's shift-reduce generator as a service. */
@Component(property = Services.NAME + "=shift-reduce")
@Designate(ocd = ShiftReduceGenerator.Config.class)
public final class ShiftReduceGenerator implements BagGenerator {
  @ObjectClassDefinition(name = "Shift-reduce generator")
  public @interface Config {
    @AttributeDefinition(description = "The most combinations to try for one bag", min = "1")
    long budget() default 1_000_000;
  }

  @Override
  public Generation generate(Bag bag, Settings settings, boolean trace) {
    return new ShiftReduceSearch(bag, settings.as(Config.class).budget(), trace).run();
  }
}
