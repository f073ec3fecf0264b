package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.translate.Engine;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.junit.jupiter.api.Test;

/**
 * What every {@link Engine} must do. Unless a stage adds to it, the model is that of {@link
 * StageContract}.
 */
public abstract class EngineContract extends ServiceContract<Engine> {
  /** The stages that put into the model what the engine needs. */
  protected List<Stage> stages() {
    return List.of();
  }

  /** Writes the input files of those stages into an empty folder, and gives them by name. */
  protected Map<String, Path> files(Path folder) throws IOException {
    return Map.of();
  }

  /** A line that the engine can translate completely. */
  protected String line() {
    return "жcat жred жdog";
  }

  @Test
  void givesAtMostAsManyAsWereAskedForBestFirst() throws IOException {
    try (ToyModel model = model();
        Engine.Session session = service().open(model, settings())) {
      List<Translation> list = session.translate(new Request(line(), 3, true, false));

      assertThat(list).hasSizeBetween(1, 3).map(Translation::text).doesNotHaveDuplicates();
      assertThat(list).map(each -> -each.score()).isSorted();
      assertThat(list.get(0).problems()).isEmpty();
      assertThat(list.get(0).text()).isNotBlank().isNotEqualTo(line());
      assertThat(session.translate(Request.of(line())))
          .map(Translation::text)
          .containsExactly(list.get(0).text());
      for (Translation each : list) {
        double shares = each.features().stream().mapToDouble(Translation.Feature::share).sum();
        assertThat(each.features().isEmpty() ? each.score() : shares)
            .isCloseTo(each.score(), within(1e-4));
      }
    }
  }

  @Test
  void explainsOnlyWhenAskedAndTranslatesTheSame() throws IOException {
    try (ToyModel model = model();
        Engine.Session session = service().open(model, settings())) {
      Translation plain = session.translate(Request.of(line())).get(0);

      assertThat(plain.explanations()).isEmpty();
      assertThat(session.translate(new Request(line(), 1, false, true)).get(0).text())
          .isEqualTo(plain.text());
    }
  }

  @Test
  void answersALineOfUnknownWords() throws IOException {
    try (ToyModel model = model();
        Engine.Session session = service().open(model, settings())) {
      assertThat(session.translate(Request.of("qqq 大きさ ||| <s> 🙂"))).hasSize(1);
    }
  }

  @Test
  void servesManyThreadsAndClosesItsLeases() throws IOException {
    try (ToyModel model = model();
        Engine.Session session = service().open(model, settings())) {
      assertThat(session.isCurrent()).isTrue();
      assertThreadSafe(
          10,
          i ->
              session.translate(new Request(line(), 1 + i, true, false)).stream()
                  .map(Translation::text)
                  .toList());
    }
    assertThat(services().openLeases()).as("leases left open").isZero();
  }

  private ToyModel model() throws IOException {
    ToyStageContext model =
        new ToyStageContext(services(), settings(), files(emptyFolder()), work(1));
    for (Stage stage : stages()) {
      model.run(stage);
    }
    return model;
  }
}
