package org.coppice.forest.generate;

import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.decode.Decoder;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.ForestOperator;
import org.osgi.service.component.annotations.Component;

/** The same edges as {@link NeighboursGenerator} finds, in every combination. */
@Component(property = Services.NAME + "=packed")
public final class PackedGenerator implements ForestGenerator {

  @Override
  public Session prepare(List<ForestOperator> operators, Decoder decoder, Settings settings) {
    return example -> ForestGeneration.forest(example, operators, new PackedCollector());
  }
}
