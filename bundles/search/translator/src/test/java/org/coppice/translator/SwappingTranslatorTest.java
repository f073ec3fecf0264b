package org.coppice.translator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelUpdate;
import org.coppice.api.translate.Engine;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.model.folder.ModelFixture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SwappingTranslatorTest {
  private final AtomicInteger openSessions = new AtomicInteger();
  private ModelFixture fixture;
  private FolderTranslators translators;
  private Engine engine;

  /** Answers with its tag and the model's table. It cannot translate a line that holds its tag. */
  private Engine engine(String tag) {
    return (model, settings) -> {
      String table = ModelFixture.read(model, "table");
      AtomicBoolean closed = new AtomicBoolean();
      openSessions.incrementAndGet();
      return new Engine.Session() {
        @Override
        public List<Translation> translate(Request request) {
          LockSupport.parkNanos(100_000);
          assertThat(closed).isFalse();
          List<String> problems = request.text().contains(tag) ? List.of("no parse") : List.of();
          return List.of(new Translation(tag + " " + table, 0, List.of(), List.of(), problems));
        }

        @Override
        public void close() {
          closed.set(true);
          openSessions.decrementAndGet();
        }
      };
    };
  }

  private void publish(Path folder, String table, String... engines) throws IOException {
    try (ModelUpdate update = fixture.models.create(folder, "import")) {
      ModelFixture.write(update, "table", table);
      for (String name : engines) {
        update.declare(new Artefact(Artefact.member(Artefact.ENGINE, name), name, Settings.NONE));
      }
      update.commit();
    }
  }

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    fixture = new ModelFixture(folder);
    engine = engine("A");
    fixture.registry.add(Engine.class, "a", engine).add(Engine.class, "b", engine("B"));
    translators = new FolderTranslators(fixture.models, fixture.registry, fixture.registry);
    publish(fixture.model, "0", "a");
  }

  @AfterEach
  void everythingIsReleased() throws InterruptedException {
    translators.stop();
    assertThat(openSessions).hasValue(0);
    assertThat(fixture.registry.openLeases()).isZero();
  }

  @Test
  void fallsBackFromOneEngineToTheNext() throws IOException {
    publish(fixture.model, "0", "a", "b");
    try (OpenTranslator translator = translators.open(fixture.model, Settings.NONE)) {
      assertThat(translator.translate("x")).isEqualTo("A 0");
      assertThat(translator.translate("A")).isEqualTo("B 0");
      assertThat(translator.translate(Request.of("A B")).get(0).problems())
          .containsExactly("no parse");
      assertThat(translator.translate(" \t")).isEmpty();
    }
  }

  @Test
  void noRequestFailsWhileModelsAndEnginesAreSwapped() throws Exception {
    AtomicBoolean done = new AtomicBoolean();
    ExecutorService clients = Executors.newFixedThreadPool(3);
    try (OpenTranslator translator = translators.open(fixture.model, Settings.NONE)) {
      Runnable client =
          () -> {
            while (!done.get()) {
              assertThat(translator.translate("x")).matches("A\\d* \\d+");
              LockSupport.parkNanos(200_000);
            }
          };
      List<Future<?>> running =
          Stream.<Future<?>>generate(() -> clients.submit(client)).limit(3).toList();
      for (int swap = 1; swap <= 50; swap++) {
        publish(fixture.model, String.valueOf(swap), "a");
        assertThat(translator.translate("x")).endsWith(" " + swap);
        fixture.registry.remove(engine);
        engine = engine("A" + swap);
        fixture.registry.add(Engine.class, "a", engine);
        assertThat(translator.translate("x")).isEqualTo("A" + swap + " " + swap);
      }
      done.set(true);
      for (Future<?> result : running) {
        result.get();
      }
      assertThat(openSessions).hasValue(1);
    } finally {
      done.set(true);
      clients.shutdown();
    }
  }

  @Test
  void anIdleTranslatorLetsGoOfAVanishedServiceAndARequestWaitsForItsSuccessor() throws Exception {
    try (OpenTranslator translator = translators.open(fixture.model, Settings.NONE)) {
      fixture.registry.remove(engine);
      ModelFixture.eventually(() -> fixture.registry.openLeases() == 0);
      CompletableFuture<String> answer =
          CompletableFuture.supplyAsync(() -> translator.translate("x"));
      Thread.sleep(50);
      assertThat(answer).isNotDone();
      fixture.registry.add(Engine.class, "a", engine("C"));
      assertThat(answer.get()).isEqualTo("C 0");
    }
  }

  @Test
  void theOpenModelServesOnWhenTheNewOneIsUnusable() throws IOException {
    try (OpenTranslator translator = translators.open(fixture.model, Settings.NONE)) {
      Path other = fixture.folder.resolve("other");
      assertThatThrownBy(() -> translator.switchTo(other, Settings.NONE))
          .hasMessageContaining("no such model");
      Files.writeString(fixture.model.resolve("manifest.json"), "junk");
      assertThat(translator.translate("x")).isEqualTo("A 0");

      publish(other, "other", "b");
      translator.switchTo(other, Settings.NONE);
      assertThat(translator.translate("x")).isEqualTo("B other");
    }
  }
}
