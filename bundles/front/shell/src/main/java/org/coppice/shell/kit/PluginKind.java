package org.coppice.shell.kit;

import java.util.function.UnaryOperator;
import org.coppice.api.Settings;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.learn.Learner;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.pipeline.Stage;

/** The kinds of service that have a template. */
enum PluginKind {
  LEARNER(Learner.class),
  FEATURE(FeatureFunction.class),
  OPERATOR(ForestOperator.class),
  STAGE(Stage.class);

  final Class<?> service;

  PluginKind(Class<?> service) {
    this.service = service;
  }

  /**
   * The shell commands that put a deployed service of this kind to work.
   *
   * @param inUse gives what a list among the settings of {@code learn} holds now, with a comma
   *     after each name
   */
  String usage(String name, UnaryOperator<String> inUse) {
    String learn = "coppice learn --model MODEL ";
    return switch (this) {
      case LEARNER -> learn + "--learner " + name;
      case FEATURE -> learn + "--set learn.features=" + inUse.apply("features") + name;
      case OPERATOR -> learn + "--set learn.operators=" + inUse.apply("operators") + name;
      case STAGE ->
          "echo 'stages: [tokenize, %1$s]' > %1$s.yaml\ncoppice train --pipeline %1$s.yaml --source SOURCE --target TARGET --model MODEL"
              .formatted(name);
    };
  }

  @Override
  public String toString() {
    return Settings.spelling(name());
  }
}
