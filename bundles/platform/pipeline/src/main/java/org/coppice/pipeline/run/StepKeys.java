package org.coppice.pipeline.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.coppice.api.Settings;
import org.coppice.api.decode.Decoder;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ServiceDescription;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.Step;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.model.folder.Part;

/**
 * The digests that a step's work is filed under.
 *
 * @param resume of its settings and all that it reads. Checkpoints are filed under this, so that
 *     they outlast the replacement of a faulty plug-in
 * @param output of that, and of the code and configuration of its services
 */
record StepKeys(String resume, String output) {
  static StepKeys of(
      PlannedStep planned, List<Part> inputs, RunScope run, WaitingServices services) {
    Step step = planned.step();
    TrainingRequest request = run.request();
    Digest data = new Digest().add(step.id(), step.stage(), step.settings(), request.seed());
    for (String name : planned.plan().readFiles()) {
      data.add(name, run.files().digest(name), String.valueOf(request.encoding()));
      addIncludes(data, planned, name, run);
    }
    for (Part part : inputs) {
      data.add(part.name(), part.artefact().service(), part.artefact().settings());
      part.files().forEach((file, sum) -> data.add(file, sum.bytes(), sum.crc32c(), sum.crc32()));
    }
    String resume = data.hex();

    Digest code = new Digest().add(resume);
    BiConsumer<Class<?>, Supplier<String>> add =
        (kind, names) ->
            code.add(
                services.<String>await(kind, names, name -> identify(kind, name, run.catalogue())));
    add.accept(Stage.class, step::stage);
    planned.kinds().stream()
        .map(kind -> run.controls().swaps().changes(step.id(), kind))
        .filter(changes -> !changes.equals(Settings.NONE))
        .forEach(changes -> code.add(changes));
    planned
        .plan()
        .services()
        .forEach(
            (kind, names) -> {
              for (int i = 0; i < run.controls().chosen(kind, names).size(); i++) {
                int index = i;
                add.accept(kind, () -> nth(run.controls().chosen(kind, names), index));
              }
            });
    for (Part part : inputs) {
      List<String> service = List.of(part.artefact().service());
      if (part.name().equals(Artefact.DECODER)) {
        add.accept(Decoder.class, () -> run.controls().chosen(Decoder.class, service).get(0));
      } else if (part.artefact().family().equals(Artefact.FEATURE)) {
        // If the stage needs one that is absent, it waits for it when it opens the model.
        if (services.names(FeatureFunction.class).containsAll(service)) {
          add.accept(FeatureFunction.class, () -> service.get(0));
        }
      }
    }
    return new StepKeys(resume, code.hex());
  }

  private static void addIncludes(Digest data, PlannedStep planned, String name, RunScope run) {
    try {
      for (Path file : run.files().get(name)) {
        for (Path included : planned.plan().includes().of(name, file, run.request().encoding())) {
          data.addContent(included);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String nth(List<String> names, int index) {
    return names.get(Math.min(index, names.size() - 1));
  }

  private static String identify(Class<?> kind, String name, Catalogue catalogue) {
    ServiceDescription service = catalogue.describe(kind, name);
    return String.join(
        " ",
        name,
        service.bundle(),
        service.version(),
        catalogue.fingerprint(kind, name),
        catalogue.effective(kind, name, Settings.NONE).toString());
  }
}
