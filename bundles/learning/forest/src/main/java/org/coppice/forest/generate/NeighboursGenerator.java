package org.coppice.forest.generate;

import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.decode.Decoder;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.ForestOperator;
import org.osgi.service.component.annotations.Component;

/** The paper's forest: a list of the derivations that are one change away from a reference. */
@Component(property = Services.NAME + "=neighbours")
public final class NeighboursGenerator implements ForestGenerator {
  @Override
  public Session prepare(List<ForestOperator> operators, Decoder decoder, Settings settings) {
    return example -> ForestGeneration.forest(example, operators, new NeighbourCollector());
  }
}
