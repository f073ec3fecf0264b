package org.coppice.forest.train;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Lease;
import org.coppice.api.Settings;
import org.coppice.api.decode.Decoder;
import org.coppice.api.learn.ForestGenerator;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.learn.Learner;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.StageContext;
import org.jspecify.annotations.Nullable;

/** Looks each service up again for each batch, and readies the generator again if any is new. */
final class LeasedPlugins implements Plugins {
  private final StageContext context;
  private final List<Lease<?>> latest = new ArrayList<>();
  private List<Object> services = List.of();
  private ForestGenerator.@Nullable Session session;

  LeasedPlugins(StageContext context) {
    this.context = context;
  }

  @Override
  public Named learner() {
    try (Binding<Learner> learner = context.lease(Learner.class)) {
      latest.add(learner);
      return new Named(learner.get(), learner.settings(), learner.origin());
    }
  }

  @Override
  public ForestGenerator.Session generator() {
    latest.clear();
    List<ForestOperator> operators = new ArrayList<>();
    for (String name : context.chosen(ForestOperator.class)) {
      try (Binding<ForestOperator> operator = context.lease(ForestOperator.class, name)) {
        latest.add(operator);
        operators.add(operator.get());
      }
    }
    try (Binding<Decoder> decoder = context.lease(Decoder.class);
        Binding<ForestGenerator> generator = context.lease(ForestGenerator.class)) {
      latest.add(generator);
      List<Object> now = List.of(generator.get(), generator.settings(), decoder.get(), operators);
      if (session == null || !now.equals(services)) {
        Settings ofDecoder =
            context.find(Artefact.DECODER).map(Artefact::settings).orElse(Settings.NONE);
        session =
            generator
                .get()
                .prepare(
                    List.copyOf(operators), decoder.get(), ofDecoder.with(generator.settings()));
        services = now;
      }
      return session;
    }
  }

  @Override
  public boolean areCurrent() {
    return latest.stream().allMatch(Lease::isCurrent);
  }

  @Override
  public void record(String event) {
    context.record(event);
  }
}
