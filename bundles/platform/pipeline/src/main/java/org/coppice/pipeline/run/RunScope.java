package org.coppice.pipeline.run;

import org.coppice.api.Services;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.model.folder.ModelWriter;

/** What all the steps of one run share. */
record RunScope(
    TrainingRequest request,
    ModelWriter writer,
    InputFiles files,
    Services services,
    Catalogue catalogue,
    Controls controls) {}
