package org.coppice.web.served;

import org.coppice.api.Services;
import org.coppice.api.command.DeployFolder;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.Corrections;
import org.coppice.api.pipeline.Models;
import org.coppice.api.pipeline.Training;
import org.coppice.api.translate.Translators;
import org.coppice.core.front.ForestLearning;

/** The services that a server works with. */
public record Platform(
    Models models,
    Translators translators,
    Corrections corrections,
    Training training,
    Services services,
    Catalogue catalogue,
    DeployFolder deployFolder) {
  public ForestLearning learning() {
    return new ForestLearning(services, catalogue);
  }
}
