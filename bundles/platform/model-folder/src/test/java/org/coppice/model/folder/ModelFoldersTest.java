package org.coppice.model.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.coppice.api.CoppiceException;
import org.coppice.api.Settings;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.ModelUpdate;
import org.coppice.api.pipeline.Models;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.core.io.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFoldersTest {
  private ModelFixture fixture;
  private Models models;
  private Path manifest;

  @BeforeEach
  void createModel(@TempDir Path folder) throws IOException {
    fixture = new ModelFixture(folder);
    models = fixture.models;
    manifest = fixture.model.resolve("manifest.json");
    try (ModelUpdate update = models.create(fixture.model, "import")) {
      update.putText(new TextTraits("de", "en", true, true));
      ModelFixture.write(update, "weights:../é \"x\"", "old");
      ModelFixture.write(update, "table", "rules");
      update.commit();
    }
  }

  @Test
  void anUpdateIsSeenOnlyOnceItIsCommitted() throws IOException {
    Map<Path, String> before = fixture.contents();
    try (ModelUpdate update = models.update(fixture.model, "add")) {
      ModelFixture.write(update, "table", "discarded");
      assertThat(ModelFixture.read(update, "table")).isEqualTo("discarded");
      assertThat(fixture.published("table")).isEqualTo("rules");
    }
    assertThat(fixture.contents()).isEqualTo(before);

    try (ModelSnapshot old = models.open(fixture.model);
        ModelUpdate update = models.update(fixture.model, "add")) {
      Files.writeString(update.revise("table").resolve("more"), "x");
      assertThat(old.isLatest()).isTrue();
      update.commit();
      assertThat(old.isLatest()).isFalse();
      assertThat(old.folder("table").resolve("more")).doesNotExist();
    }
    assertThat(fixture.published("table")).isEqualTo("rules");
  }

  @Test
  void addedPairsAccumulateButTheHistoryDoesNot() throws IOException {
    List<TextPair> pairs = List.of(new TextPair("a\tb", "c\rd"), new TextPair("e", "f"));
    for (TextPair pair : pairs) {
      try (ModelUpdate update = models.update(fixture.model, "add")) {
        update.logPairs(List.of(pair));
        update.commit();
      }
    }
    try (ModelSnapshot model = models.open(fixture.model)) {
      assertThat(model.addedPairs()).isEqualTo(pairs);
      assertThat(model.history()).extracting(StageRecord::id).containsExactly("import", "add");
    }
  }

  @Test
  void aMovedModelAndACopyStandAlone() throws IOException {
    Path moved = Files.move(fixture.model, fixture.folder.resolve("else where"));
    models.copy(moved, fixture.model);
    Folders.delete(moved);
    assertThat(fixture.published("weights:../é \"x\"")).isEqualTo("old");
    try (ModelSnapshot model = models.open(fixture.model)) {
      assertThat(model.text()).isEqualTo(new TextTraits("de", "en", true, true));
    }
  }

  @Test
  void damageIsNamedByFile() throws IOException {
    Path file;
    try (ModelSnapshot model = models.open(fixture.model)) {
      file = model.folder("table").resolve("text");
    }
    Files.writeString(file, "rulez");
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertThatThrownBy(() -> fixture.published("table"))
        .hasMessageContainingAll(file + ": corrupt", "checksum");
    Files.writeString(file, "rul");
    assertThatThrownBy(() -> fixture.published("table"))
        .hasMessageContaining("3 bytes in place of 5");
    Files.delete(file);
    assertThatThrownBy(() -> fixture.published("table")).hasMessageStartingWith(file + ": missing");
  }

  @Test
  void silentDamageToALargePartComesToLightWhileItIsInUse() throws Exception {
    Path file;
    try (ModelSnapshot model = models.open(fixture.model)) {
      file = Files.writeString(model.folder("table").resolve("text"), "rulez");
    }
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    PartStore store = new PartStore(fixture.model, new Checksums());
    try (ModelSnapshot model = Snapshot.open(store, 1, fixture.registry, fixture.registry)) {
      model.folder("table");
      ModelFixture.eventually(() -> !model.isCurrent());
    }
    try (ModelSnapshot again = Snapshot.open(store, 1, fixture.registry, fixture.registry)) {
      assertThatThrownBy(() -> again.folder("table")).hasMessageStartingWith(file + ": corrupt");
    }
  }

  @Test
  void anyChangeToTheManifestsMeaningIsCaught() throws IOException {
    byte[] good = Files.readAllBytes(manifest);
    Manifest original = Manifest.read(fixture.model);
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      byte[] bad = good.clone();
      int at = random.nextInt(bad.length);
      bad[at] = (byte) (bad[at] ^ (1 << random.nextInt(8)));
      Files.write(manifest, trial % 10 == 0 ? Arrays.copyOf(good, at) : bad);
      try {
        assertThat(Manifest.read(fixture.model)).isEqualTo(original);
      } catch (CoppiceException e) {
        assertThat(e).hasMessageStartingWith(manifest + ": ");
      }
    }
  }

  @Test
  void saysWhetherAModelIsTooNewTooOldOrAbsent() throws IOException {
    String good = Files.readString(manifest);
    Files.writeString(manifest, good.replace("\"format\" : 1", "\"format\" : 2"));
    assertThatThrownBy(() -> models.open(fixture.model))
        .hasMessageContainingAll("too new", "upgrade");
    assertThatThrownBy(() -> models.create(fixture.model, "import"))
        .hasMessageContaining("too new");
    Files.writeString(manifest, good.replace("\"format\" : 1", "\"format\" : 0"));
    assertThatThrownBy(() -> models.open(fixture.model)).hasMessageContaining("too old");
    assertThatThrownBy(() -> models.open(fixture.folder)).hasMessageContaining("not a model");
    assertThatThrownBy(() -> models.update(fixture.folder.resolve("none"), "add"))
        .hasMessageContaining("no such model");
    assertThat(fixture.folder.resolve("none")).doesNotExist();
  }

  @Test
  void leavesOtherPeoplesFilesAlone() throws IOException {
    Path notes = Files.createDirectories(fixture.model.resolve("parts/notes"));
    models.update(fixture.model, "add").close();
    assertThat(notes).exists();

    fixture.file("manifest.json", "{\"name\": \"a web app\"}");
    assertThatThrownBy(() -> models.create(fixture.folder, "import"))
        .hasMessageContaining("but no model");
  }

  @Test
  void aPartOutlastsItsReplacementUntilItsLastReaderCloses() throws IOException {
    Path old;
    try (ModelSnapshot first = models.open(fixture.model)) {
      old = first.folder("table");
      try (ModelSnapshot second = models.open(fixture.model);
          ModelUpdate update = models.update(fixture.model, "add")) {
        assertThat(second.folder("table")).isEqualTo(old);
        ModelFixture.write(update, "table", "new");
        update.commit();
      }
      assertThat(ModelFixture.read(first, "table")).isEqualTo("rules");
    }
    assertThat(old).doesNotExist();
  }

  @Test
  void aTableThatFailsToCloseDoesNotKeepTheOthersOpen() throws IOException {
    RuleStore store =
        proxy(
            RuleStore.class,
            (self, open, arguments) ->
                proxy(
                    RuleTable.class,
                    (table, close, none) -> {
                      throw new IOException("cannot close");
                    }));
    fixture.registry.add(RuleStore.class, "failing", store);
    ModelUpdate update = models.update(fixture.model, "add");
    for (int i = 0; i < 2; i++) {
      update.create(new Artefact(Artefact.TABLE, "failing", Settings.NONE));
      update.table();
    }

    assertThatThrownBy(update::close)
        .hasMessage("cannot close")
        .satisfies(first -> assertThat(first.getSuppressed()).hasSize(1));
    assertThat(fixture.registry.openLeases()).isZero();
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
