package org.coppice.osgi.exam;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.resource.ResourceManager;
import org.coppice.api.translate.Translator;
import org.coppice.uima.TranslationAnnotator;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;

@RunWith(PaxExam.class)
public class UimaIT extends InFramework {
  @Test
  public void aPipelineAnnotatesADocumentWithItsTranslations() throws Exception {
    publish(model());
    Translator translator = service(Translator.class, "(source.language=de)");
    List<String> sentences = demo("train.de", 3);
    AnalysisEngine engine = pipeline();
    afterwards(engine::destroy);
    CAS cas = engine.newCAS();
    cas.setDocumentLanguage("de-AT");
    cas.setDocumentText(sentences.get(0) + " " + sentences.get(1) + "\n\n" + sentences.get(2));

    engine.process(cas);

    Type type = cas.getTypeSystem().getType(TranslationAnnotator.TYPE);
    List<AnnotationFS> found = cas.<AnnotationFS>getAnnotationIndex(type).stream().toList();
    assertEquals(sentences, found.stream().map(AnnotationFS::getCoveredText).toList());
    List<String> texts =
        found.stream().map(each -> each.getStringValue(type.getFeatureByBaseName("text"))).toList();
    assertEquals(sentences.stream().map(translator::translate).toList(), texts);
    assertEquals(demo("train.en", 1).get(0), texts.get(0));
    assertEquals("en", found.get(0).getStringValue(type.getFeatureByBaseName("language")));

    cas.reset();
    cas.setDocumentLanguage("fr");
    cas.setDocumentText("Bonjour.");
    Throwable refusal =
        assertThrows(AnalysisEngineProcessException.class, () -> engine.process(cas));
    assertTrue(refusal.getCause().getMessage().startsWith("no translator from fr to en"));
  }

  /** An aggregate engine, as a UIMA application would assemble one. */
  private AnalysisEngine pipeline() throws Exception {
    AnalysisEngineDescription annotator = TranslationAnnotator.description();
    annotator
        .getAnalysisEngineMetaData()
        .getConfigurationParameterSettings()
        .setParameterValue(TranslationAnnotator.TARGET_LANGUAGE, "en");
    AnalysisEngineDescription aggregate =
        UIMAFramework.getResourceSpecifierFactory().createAnalysisEngineDescription();
    aggregate.setPrimitive(false);
    aggregate.getDelegateAnalysisEngineSpecifiersWithImports().put("translate", annotator);
    FixedFlow flow = UIMAFramework.getResourceSpecifierFactory().createFixedFlow();
    flow.setFixedFlow(new String[] {"translate"});
    aggregate.getAnalysisEngineMetaData().setFlowConstraints(flow);
    ResourceManager resources = UIMAFramework.newDefaultResourceManager();
    resources.setExtensionClassLoader(getClass().getClassLoader(), true);
    return UIMAFramework.produceAnalysisEngine(aggregate, resources, null);
  }
}
