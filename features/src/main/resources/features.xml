<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="coppice-${project.version}">
  <feature name="coppice-core" version="${project.version}" description="Model folders, pipelines and jobs, with no algorithm">
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.function/1.2.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.promise/1.3.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/2.2.12</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.metatype/1.2.4</bundle>
    <bundle dependency="true">mvn:it.unimi.dsi/fastutil/8.5.19</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/2.23.0</bundle>
    <bundle dependency="true">mvn:org.yaml/snakeyaml/2.5</bundle>
    <bundle>mvn:org.coppice/org.coppice.api/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.core/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.pipeline/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.registry/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.model.folder/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.stages/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.memory/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.translator/${project.version}</bundle>
  </feature>

  <feature name="coppice-translate" version="${project.version}" description="Translation with a trained model">
    <feature>coppice-core</feature>
    <bundle dependency="true">mvn:com.ibm.icu/icu4j/79.1</bundle>
    <bundle>mvn:org.coppice/org.coppice.tokenizer/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.table.lucene/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.lm/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.feature.functions/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.decoder/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.unknown.words/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.joint.model/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.neural/${project.version}</bundle>
  </feature>

  <feature name="coppice-train" version="${project.version}" description="Corpus formats, alignment, tuning and metrics">
    <feature>coppice-translate</feature>
    <bundle>mvn:org.coppice/org.coppice.formats/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.align/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.tuner.mert/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.metrics/${project.version}</bundle>
  </feature>

  <feature name="coppice-office" version="${project.version}" description="Word, Excel, PowerPoint and OpenDocument files">
    <feature>coppice-translate</feature>
    <bundle>mvn:org.coppice/org.coppice.formats.office/${project.version}</bundle>
  </feature>

  <feature name="coppice-learners" version="${project.version}" description="Forest training and its learners">
    <feature>coppice-translate</feature>
    <bundle>mvn:org.coppice/org.coppice.forest/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.forest.operators/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.learner.sgd/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.learner.perceptron/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.learner.adagrad/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.learner.mira/${project.version}</bundle>
  </feature>

  <feature name="coppice-hiero" version="${project.version}" description="All that the default pipeline needs">
    <feature>coppice-train</feature>
    <feature>coppice-learners</feature>
    <bundle>mvn:org.coppice/org.coppice.grammar.hiero/${project.version}</bundle>
  </feature>

  <feature name="coppice-openblas" version="${project.version}" description="A native library that trains neural models faster">
    <feature>coppice-core</feature>
    <bundle>mvn:org.coppice/org.coppice.openblas/${project.version}</bundle>
  </feature>

  <feature name="coppice-ghkm" version="${project.version}" description="String-to-tree grammars, and the parser">
    <feature>coppice-train</feature>
    <feature>coppice-learners</feature>
    <bundle>mvn:org.coppice/org.coppice.grammar.ghkm/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.parser.opennlp/${project.version}</bundle>
  </feature>

  <feature name="coppice-shake-and-bake" version="${project.version}" description="Sign grammars, transfer and generation">
    <feature>coppice-core</feature>
    <bundle>mvn:org.coppice/org.coppice.signs/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.realiser/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.transfer/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.generator.tncb/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.generator.chart/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.generator.shift.reduce/${project.version}</bundle>
  </feature>

  <feature name="coppice-interop" version="${project.version}" description="The files of Moses, Joshua and cdec">
    <feature>coppice-translate</feature>
    <bundle>mvn:org.coppice/org.coppice.interop/${project.version}</bundle>
  </feature>

  <feature name="coppice-shell" version="${project.version}" description="Every command, as coppice:NAME">
    <feature>coppice-core</feature>
    <feature>shell</feature>
    <bundle dependency="true">mvn:info.picocli/picocli/4.7.7</bundle>
    <bundle>mvn:org.coppice/org.coppice.shell/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.commands.rules/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.commands.learning/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.commands.signs/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.commands.steps/${project.version}</bundle>
    <bundle>mvn:org.coppice/org.coppice.gogo/${project.version}</bundle>
  </feature>

  <feature name="coppice-uima" version="${project.version}" description="The translators as an Apache UIMA annotator">
    <feature>coppice-translate</feature>
    <bundle dependency="true">mvn:org.apache.uima/uimaj-core/3.6.0</bundle>
    <bundle>mvn:org.coppice/org.coppice.uima/${project.version}</bundle>
  </feature>

  <feature name="coppice-web" version="${project.version}" description="The command serve: the HTTP API and the workbench">
    <feature>coppice-translate</feature>
    <feature>coppice-shell</feature>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-annotations/2.23</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-databind/2.23.0</bundle>
    <bundle dependency="true">mvn:org.jsoup/jsoup/1.24.1</bundle>
    <bundle dependency="true">mvn:commons-io/commons-io/2.22.0</bundle>
    <bundle dependency="true">mvn:commons-fileupload/commons-fileupload/1.6.0</bundle>
    <bundle>mvn:org.apache.felix/org.apache.felix.http.servlet-api/3.0.0</bundle>
    <!-- Started as it is, it would listen on every interface. The command starts it. -->
    <bundle start="false">mvn:org.apache.felix/org.apache.felix.http.jetty12/1.1.8</bundle>
    <bundle>mvn:org.coppice/org.coppice.web/${project.version}</bundle>
  </feature>

  <feature name="coppice" version="${project.version}" description="All that the distribution has, but for the server">
    <feature>coppice-office</feature>
    <feature>coppice-hiero</feature>
    <feature>coppice-openblas</feature>
    <feature>coppice-ghkm</feature>
    <feature>coppice-shake-and-bake</feature>
    <feature>coppice-interop</feature>
    <feature>coppice-shell</feature>
  </feature>
</features>
