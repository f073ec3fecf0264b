package org.coppice.interop;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.decode.Decoder;
import org.coppice.api.grammar.RuleFormat;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.pipeline.ModelExporter;
import org.coppice.api.pipeline.ModelImporter;
import org.coppice.contracts.ModelExporterContract;
import org.coppice.contracts.ModelImporterContract;
import org.coppice.contracts.RuleFormatContract;
import org.coppice.contracts.ToyServices;
import org.coppice.decoder.ChartDecoder;
import org.coppice.feature.functions.EventCounts;
import org.coppice.feature.functions.MosesPenalties;
import org.coppice.feature.functions.RuleScores;
import org.coppice.interop.cdec.CdecExporter;
import org.coppice.interop.cdec.CdecImporter;
import org.coppice.interop.joshua.JoshuaExporter;
import org.coppice.interop.joshua.JoshuaImporter;
import org.coppice.interop.moses.MosesExporter;
import org.coppice.interop.moses.MosesImporter;
import org.coppice.interop.rules.CdecFormat;
import org.coppice.interop.rules.JoshuaFormat;
import org.coppice.interop.rules.MosesFormat;
import org.coppice.interop.rules.XrsFormat;
import org.coppice.table.lucene.LuceneStore;
import org.junit.jupiter.api.Nested;

class InteropContractsTest {
  @Nested
  class MosesRules extends RuleFormatContract {
    @Override
    protected RuleFormat service() {
      return new MosesFormat();
    }
  }

  @Nested
  class MosesExport extends ModelExporterContract {
    @Override
    protected ModelExporter service() {
      return new MosesExporter();
    }
  }

  @Nested
  class MosesImport extends ModelImporterContract {
    MosesImport() {
      addBuiltIns(services());
    }

    @Override
    protected ModelImporter service() {
      return new MosesImporter();
    }

    @Override
    protected Path write(Path folder) throws IOException {
      return exported(new MosesExporter(), folder);
    }
  }

  @Nested
  class JoshuaRules extends RuleFormatContract {
    @Override
    protected RuleFormat service() {
      return new JoshuaFormat();
    }
  }

  @Nested
  class JoshuaExport extends ModelExporterContract {
    @Override
    protected ModelExporter service() {
      return new JoshuaExporter();
    }
  }

  @Nested
  class JoshuaImport extends ModelImporterContract {
    JoshuaImport() {
      addBuiltIns(services());
    }

    @Override
    protected ModelImporter service() {
      return new JoshuaImporter();
    }

    @Override
    protected Path write(Path folder) throws IOException {
      return exported(new JoshuaExporter(), folder);
    }
  }

  @Nested
  class CdecRules extends RuleFormatContract {
    @Override
    protected RuleFormat service() {
      return new CdecFormat();
    }
  }

  @Nested
  class CdecExport extends ModelExporterContract {
    @Override
    protected ModelExporter service() {
      return new CdecExporter();
    }
  }

  @Nested
  class CdecImport extends ModelImporterContract {
    CdecImport() {
      addBuiltIns(services());
    }

    @Override
    protected ModelImporter service() {
      return new CdecImporter();
    }

    @Override
    protected Path write(Path folder) throws IOException {
      return exported(new CdecExporter(), folder);
    }
  }

  @Nested
  class XrsRules extends RuleFormatContract {
    @Override
    protected RuleFormat service() {
      return new XrsFormat();
    }

    @Override
    protected boolean canBeRead() {
      return false;
    }
  }

  private static void addBuiltIns(ToyServices services) {
    services
        .with(RuleStore.class, "lucene", new LuceneStore())
        .with(Decoder.class, "chart", new ChartDecoder())
        .with(FeatureFunction.class, "rule-scores", new RuleScores())
        .with(FeatureFunction.class, "moses-penalties", new MosesPenalties())
        .with(FeatureFunction.class, "event-counts", new EventCounts());
  }
}
