package org.coppice.generator.chart;

import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.Generation;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Chart generation (Kay 1996) as a service. */
@Component(property = Services.NAME + "=chart")
@Designate(ocd = ChartGenerator.Config.class)
public final class ChartGenerator implements BagGenerator {
  @ObjectClassDefinition(name = "Chart generator")
  public @interface Config {
    @AttributeDefinition(description = "The most combinations to try for one bag", min = "1")
    long budget() default 10_000_000;

    @AttributeDefinition(description = "The most edges to make for one bag", min = "1")
    int maxEdges() default 50_000;
  }

  @Override
  public Generation generate(Bag bag, Settings settings, boolean trace) {
    Config config = settings.as(Config.class);
    return new BagChart(bag, config.budget(), config.maxEdges(), trace).run();
  }
}
