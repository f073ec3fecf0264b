package org.coppice.pipeline.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.api.pipeline.Step;
import org.coppice.api.pipeline.TrainingRequest;
import org.jspecify.annotations.Nullable;

/** Checks a whole request before any work: names, settings, input files and the order of steps. */
final class Planner {
  /** The stage that is put in when a step needs an artefact and the pipeline leaves it out. */
  private static final Map<String, String> IMPLIED =
      Map.of(
          Artefact.CORPUS, "tokenize",
          Artefact.VOCABULARY, "tokenize",
          Artefact.DEV, "tokenize",
          Artefact.DECODER, "decoder",
          Artefact.FEATURE, "features");

  private static final Pattern STEP_ID = Pattern.compile("[\\p{L}\\p{N}_-]+");

  private final TrainingRequest request;
  private final Services services;
  private final Catalogue catalogue;
  private final Set<String> available = new HashSet<>();
  private final List<PlannedStep> steps = new ArrayList<>();
  private final Set<String> ids = new LinkedHashSet<>();

  Planner(TrainingRequest request, Services services, Catalogue catalogue) {
    this.request = request;
    this.services = services;
    this.catalogue = catalogue;
  }

  /** The steps to run on top of some artefacts, which are none unless a model is extended. */
  List<PlannedStep> plan(List<Artefact> existing) {
    existing.forEach(artefact -> provide(artefact.name()));
    if (request.extend()) {
      available.addAll(List.of(Artefact.DECODER, Artefact.FEATURE));
    }
    request.pipeline().steps().forEach(this::add);
    for (String key : request.overrides().values().keySet()) {
      int dot = key.indexOf('.');
      if (dot < 0) {
        throw new UsageException("write the setting '" + key + "' with its stage: STAGE." + key);
      }
      requireStep(key.substring(0, dot), "the setting " + key);
    }
    if (request.until() != null) {
      requireStep(request.until(), "--until");
    }
    for (String file : request.files().keySet()) {
      if (steps.stream().noneMatch(step -> step.plan().usesFile(file))) {
        throw new UsageException(
            "no stage of the pipeline %s reads --%s; leave it out, or choose another pipeline"
                .formatted(request.pipeline().name(), file));
      }
    }
    return steps;
  }

  private void add(Step written) {
    Step step = written.with(overrides(written.id()));
    if (!STEP_ID.matcher(step.id()).matches() || !ids.add(step.id())) {
      throw error(written, "each step needs an id of its own, of letters, digits and dashes");
    }
    StagePlan plan = check(step, written);
    for (String artefact : plan.neededArtefacts()) {
      String implied = request.extend() ? null : IMPLIED.get(artefact);
      if (!available.contains(artefact) && implied != null && isLeftOut(implied)) {
        add(Step.of(implied, Settings.NONE));
      }
      if (!available.contains(artefact)) {
        String lack = request.extend() ? "the model lacks" : "no earlier stage makes";
        throw error(
            written, "it needs '" + artefact + "', which " + lack + "; run its stage first");
      }
    }
    for (String file : plan.neededFiles()) {
      if (!request.files().containsKey(file)) {
        throw new UsageException(
            "the stage " + step.id() + " needs --" + file + "; name that file");
      }
    }
    plan.madeArtefacts().forEach(this::provide);
    steps.add(new PlannedStep(step, plan));
  }

  private StagePlan check(Step step, Step written) {
    try (Lease<Stage> stage = services.lease(Stage.class, step.stage())) {
      Settings settings = catalogue.effective(Stage.class, step.stage(), step.settings());
      StagePlan plan = stage.get().plan(settings, request.files().keySet());
      Map<Class<?>, List<String>> users = new LinkedHashMap<>(plan.services());
      users.put(Stage.class, List.of(step.stage()));
      catalogue.check(users, step.settings());
      return plan;
    } catch (UsageException e) {
      // The file's line would mislead if the fault lies in the caller's settings or files.
      boolean inFile = step.equals(written) && !String.valueOf(e.getMessage()).contains("--");
      throw error(inFile ? step : Step.of(step.id(), Settings.NONE), e.getMessage());
    }
  }

  private boolean isLeftOut(String stage) {
    return !ids.contains(stage)
        && request.pipeline().steps().stream().noneMatch(step -> step.stage().equals(stage));
  }

  private void provide(String artefact) {
    available.add(artefact);
    available.add(Artefact.named(artefact).family());
  }

  private Settings overrides(String id) {
    Map<String, String> own = new TreeMap<>();
    request
        .overrides()
        .values()
        .forEach(
            (key, value) -> {
              if (key.startsWith(id + ".")) {
                own.put(key.substring(id.length() + 1), value);
              }
            });
    return Settings.of(own);
  }

  private void requireStep(String id, String user) {
    if (!ids.contains(id)) {
      throw new UsageException(
          "%s names the stage '%s', which the pipeline %s lacks; it has %s"
              .formatted(
                  user,
                  id,
                  request.pipeline().name(),
                  steps.stream().map(PlannedStep::id).collect(Collectors.joining(", "))));
    }
  }

  private static UsageException error(Step step, @Nullable String message) {
    String place = step.place().isEmpty() ? "" : step.place() + ": ";
    return new UsageException(place + "stage " + step.id() + ": " + message);
  }
}
