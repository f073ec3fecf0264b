package org.coppice.embed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.learn.Learner;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Models;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.pipeline.Training;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.api.translate.Translator;
import org.coppice.test.SharedData;
import org.coppice.uima.TranslationAnnotator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CoppiceIT {
  private final Coppice coppice = Coppice.start();
  private final Path folder;
  private final Path model;
  private final Sample sample;

  CoppiceIT(@TempDir Path folder) throws Exception {
    this.folder = folder;
    model = folder.resolve("my model");
    sample = Sample.writeTo(folder);
    Training training = coppice.service(Training.class);
    Path dev = Files.write(folder.resolve("dev.de"), sample.german().subList(120, 140));
    Path reference = Files.write(folder.resolve("dev.en"), sample.english().subList(120, 140));
    TrainingRequest request =
        TrainingRequest.of(model, training.pipeline("hiero"))
            .file("source", folder.resolve("train.de"))
            .file("target", folder.resolve("train.en"))
            .file("dev-source", dev)
            .file("dev-target", reference)
            .text(new TextTraits("de", "en", false, false))
            .until("tune")
            .build();
    training.start(request, Progress.SILENT).await();
  }

  @AfterAll
  void close() {
    coppice.close();
  }

  @Test
  void anOpenTranslatorFollowsCorrections() throws IOException {
    List<TextPair> pairs = List.of(new TextPair("Der Quastenflosser ruht.", "The fish rests."));
    try (OpenTranslator translator = coppice.open(model)) {
      assertThat(coppice.add(model, pairs)).isOne();
      assertThat(translator.translate(pairs.get(0).source())).isEqualTo("The fish rests.");
      assertThat(coppice.remove(model, pairs)).isOne();
      assertThat(translator.translate(pairs.get(0).source())).contains("Quastenflosser");
    }
  }

  @Test
  void translatesADocumentAndKeepsAUsersFile() throws IOException {
    String xliff =
        """
        <xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
        <file original="a" source-language="de" datatype="plaintext"><body>
        <trans-unit id="1"><source>%s</source></trans-unit></body></file></xliff>
        """;
    Path input = Files.writeString(folder.resolve("de.xlf"), xliff.formatted(german(0)));
    Path output = folder.resolve("en.xlf");

    coppice.translateFile(model, input, output);

    assertThatThrownBy(() -> coppice.translateFile(model, folder.resolve("dev.de"), output))
        .isExactlyInstanceOf(CoppiceException.class)
        .hasMessageStartingWith(output.toString());
    assertThatThrownBy(
            () -> coppice.translateFile(model, input, output, Settings.NONE.with("weights", "no")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("no weights named 'no'");
    assertThat(Files.readString(output)).contains(">" + sample.english().get(0) + "</target>");
  }

  @Test
  void installsAndReplacesAPluginAndExplainsOneThatCannotStart() throws IOException {
    Path learner =
        SharedData.projectRoot()
            .resolve("distribution/examples/learner/target/clipped-learner.jar");
    coppice.install(learner);
    assertThat(coppice.service(Catalogue.class).describe(Learner.class, "clipped").settings())
        .anyMatch(setting -> setting.key().equals("rate"));

    Path user = bundle("user.jar", "Import-Package", "com.example.shared");
    Path torn = Files.writeString(folder.resolve("torn.jar"), "PK");
    assertThatThrownBy(() -> coppice.install(user, torn))
        .hasMessageContaining(user + " cannot start: it needs the package com.example.shared")
        .hasMessageContaining(torn + " cannot be read as a jar");
    coppice.install(user, bundle("library.jar", "Export-Package", "com.example.shared"));

    coppice.install(bundle("clipped-learner.jar", "Bundle-Version", "2"));
    assertThat(coppice.service(Services.class).names(Learner.class))
        .contains("sgd")
        .doesNotContain("clipped");
  }

  @Test
  void theApiLoadsAWeightSetThatTheDecoderScoresWith() throws IOException {
    try (ModelSnapshot snapshot = coppice.service(Models.class).open(model)) {
      Model parts = snapshot.model("dense");
      Weights tuned = snapshot.weights("dense", parts);
      Weights initial = snapshot.weights("initial", parts);
      Query query = Query.best(snapshot.bitext().source().get(0));
      Hypothesis best = snapshot.search(parts, tuned, Settings.NONE).decode(query).get(0);

      double product = 0;
      double distance = 0;
      for (int i = 0; i < parts.features().denseNames().size(); i++) {
        assertThat(initial.dense(i)).isCloseTo(parts.features().initialWeights()[i], within(1e-6));
        product += tuned.dense(i) * best.features()[i];
        distance += Math.abs(tuned.dense(i) - initial.dense(i));
      }
      assertThat(best.score()).isCloseTo(product, within(1e-3));
      assertThat(distance).isPositive();
      assertThat(snapshot.weightSets()).containsExactlyInAnyOrder("dense", "default");
      assertThatThrownBy(() -> snapshot.weights("no", parts)).isInstanceOf(UsageException.class);
    }
  }

  @Test
  void aClosedInstanceSaysSoEvenIfItsThreadWasInterrupted() throws IOException {
    Coppice other = Coppice.start();
    Translator translator = other.open(model);

    Thread.currentThread().interrupt();
    other.close();
    other.close();

    assertThat(Thread.interrupted()).isTrue();
    assertThatThrownBy(() -> other.open(model)).hasMessageContaining("closed");
    assertThatThrownBy(() -> translator.translate(german(0))).hasMessageContaining("closed");
  }

  @Test
  void theAnnotatorRunsInAnOrdinaryUimaPipeline() throws Exception {
    AnalysisEngineDescription annotator = TranslationAnnotator.description();
    annotator
        .getAnalysisEngineMetaData()
        .getConfigurationParameterSettings()
        .setParameterValue(TranslationAnnotator.MODEL, model.toString());
    AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(annotator);
    try {
      CAS cas = engine.newCAS();
      cas.setDocumentText(german(0) + " " + german(1));
      engine.process(cas);
      Type type = cas.getTypeSystem().getType(TranslationAnnotator.TYPE);
      assertThat(cas.getAnnotationIndex(type).stream())
          .map(found -> found.getStringValue(type.getFeatureByBaseName("text")))
          .isEqualTo(sample.english().subList(0, 2));

      cas.setDocumentLanguage("fr");
      assertThatThrownBy(() -> engine.process(cas)).rootCause().hasMessageContaining("not from fr");
    } finally {
      engine.destroy();
    }
  }

  private String german(int line) {
    return sample.german().get(line);
  }

  private Path bundle(String file, String header, String value) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", file.replace(".jar", ""));
    headers.putValue(header, value);
    new JarOutputStream(Files.newOutputStream(folder.resolve(file)), manifest).close();
    return folder.resolve(file);
  }
}
