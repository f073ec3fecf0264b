package org.coppice.realiser.treebank;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Set;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.generation.GrammarInducer;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Learns a sign grammar from the input file {@code treebank}. */
@Component(name = "org.coppice.signs.treebank.InduceStage", property = Services.NAME + "=induce")
@Designate(ocd = InduceStage.Config.class)
public final class InduceStage implements Stage {
  private static final String TREEBANK = "treebank";

  @ObjectClassDefinition(name = "Grammar induction stage")
  public @interface Config {
    @AttributeDefinition(description = "The grammar inducer")
    String use() default "dependency";
  }

  @Override
  public StagePlan plan(Settings settings, Set<String> files) {
    return new StagePlan()
        .needsFiles(TREEBANK)
        .uses(GrammarInducer.class, settings.as(Config.class).use())
        .makes(GrammarInducer.ARTEFACT);
  }

  @Override
  public void run(StageContext context) throws IOException {
    try (Binding<GrammarInducer> inducer = context.lease(GrammarInducer.class)) {
      Path folder = context.create(inducer.artefact(GrammarInducer.ARTEFACT));
      Path treebank = context.files(TREEBANK).get(0);
      Charset encoding = context.encoding().orElse(null);
      inducer.get().induce(treebank, encoding, folder, inducer.settings(), context.work());
    }
  }
}
