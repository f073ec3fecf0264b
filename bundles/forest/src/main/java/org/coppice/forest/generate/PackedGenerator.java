package org.coppice.forest.generate;

import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.decode.Decoder;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.ForestOperator;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The same edges as {@link NeighboursGenerator} finds, in every combination. */
@Component(property = Services.NAME + "=packed")
@Designate(ocd = PackedGenerator.Config.class)
public final class PackedGenerator implements ForestGenerator {
  /** The settings. */
  @ObjectClassDefinition(name = "Packed forests")
  public @interface Config {
    /** The loss. */
    @AttributeDefinition(
        description =
            "What a learner's gradient lowers: the references' improbability, or the expected number of wrong words")
    Objective objective() default Objective.LIKELIHOOD;
  }

  @Override
  public Session prepare(List<ForestOperator> operators, Decoder decoder, Settings settings) {
    Objective objective = settings.as(Config.class).objective();
    return example -> Walk.forest(example, operators, new PackedCollector(), objective);
  }
}
