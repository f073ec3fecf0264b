package org.coppice.uima;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.uima.UIMAFramework;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_component.CasAnnotator_ImplBase;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.coppice.api.CoppiceException;
import org.coppice.api.UsageException;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.api.translate.Translator;
import org.jspecify.annotations.Nullable;

/**
 * Annotates each sentence of a document with its translation. For each document it borrows the
 * {@link Translator} service that fits the languages, so a changed configuration takes effect at
 * the next one. UIMA calls an instance from one thread; instances share the loaded model.
 *
 * <p>Outside a framework, each instance opens the folder that the parameter {@value #MODEL} names,
 * and holds it until it is destroyed.
 */
public final class TranslationAnnotator extends CasAnnotator_ImplBase {
  /** The type that it adds, with the features {@code text}, {@code language} and {@code score}. */
  public static final String TYPE = "org.coppice.uima.Translation";

  /** The optional parameter that names the language to translate into. */
  public static final String TARGET_LANGUAGE = "targetLanguage";

  /** The optional parameter that names the type of the annotations to translate. */
  public static final String SENTENCE_TYPE = "sentenceType";

  /** The parameter that names a model folder, with {@code coppice-embed} on the class path. */
  public static final String MODEL = "model";

  private @Nullable OwnModel own;

  /** A new copy of the annotator's descriptor, to set parameters on and add to a pipeline. */
  public static AnalysisEngineDescription description() throws IOException, InvalidXMLException {
    try (InputStream in =
        TranslationAnnotator.class.getResourceAsStream("TranslationAnnotator.xml")) {
      return UIMAFramework.getXMLParser().parseAnalysisEngineDescription(new XMLInputSource(in));
    }
  }

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    String model = parameter(MODEL);
    try {
      own = model == null ? null : OwnModel.open(Path.of(model));
    } catch (IOException | CoppiceException e) {
      throw new ResourceInitializationException(e);
    }
  }

  @Override
  public void destroy() {
    try (OwnModel closing = own) {
      own = null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void process(CAS cas) throws AnalysisEngineProcessException {
    if (cas.getDocumentText() == null) {
      return;
    }
    Consumer<Translator> use =
        translator ->
            sentences(cas, translator).forEach(sentence -> annotate(cas, sentence, translator));
    try {
      if (own == null) {
        TranslatorChoice.borrow(cas.getDocumentLanguage(), parameter(TARGET_LANGUAGE), use);
      } else {
        use.accept(own.fitting(cas.getDocumentLanguage(), parameter(TARGET_LANGUAGE)));
      }
    } catch (CoppiceException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  private List<Span> sentences(CAS cas, Translator translator) {
    String name = parameter(SENTENCE_TYPE);
    if (name == null) {
      return Span.of(translator.sentences(cas.getDocumentText()));
    }
    Type type = cas.getTypeSystem().getType(name);
    if (type == null) {
      throw new UsageException("the pipeline has no type " + name + "; correct " + SENTENCE_TYPE);
    }
    return cas.<AnnotationFS>getAnnotationIndex(type).stream()
        .map(sentence -> new Span(sentence.getBegin(), sentence.getEnd()))
        .toList();
  }

  private static void annotate(CAS cas, Span span, Translator translator) {
    String line = cas.getDocumentText().substring(span.begin(), span.end()).replaceAll("\\R", " ");
    Translation best = translator.translate(Request.of(line)).get(0);
    Type type = cas.getTypeSystem().getType(TYPE);
    AnnotationFS annotation = cas.createAnnotation(type, span.begin(), span.end());
    annotation.setStringValue(type.getFeatureByBaseName("text"), best.text());
    annotation.setStringValue(type.getFeatureByBaseName("language"), translator.targetLanguage());
    annotation.setDoubleValue(type.getFeatureByBaseName("score"), best.score());
    cas.addFsToIndexes(annotation);
  }

  private @Nullable String parameter(String name) {
    return (String) getContext().getConfigParameterValue(name);
  }
}
