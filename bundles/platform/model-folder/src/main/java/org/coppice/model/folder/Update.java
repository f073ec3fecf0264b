package org.coppice.model.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelUpdate;
import org.coppice.api.pipeline.StageRecord;

/** A change that a command or a host makes outside any pipeline. */
final class Update extends Draft implements ModelUpdate {
  private final ModelWriter writer;
  private final Manifest base;
  private final String label;
  private final CostMeter meter = new CostMeter();

  Update(ModelWriter writer, Manifest base, String label, Services services, Catalogue catalogue) {
    super(writer.store(), base.parts(), services, catalogue);
    this.writer = writer;
    this.base = base;
    this.label = label;
  }

  @Override
  public Path scratch() throws IOException {
    return writer.scratch();
  }

  @Override
  public void commit() throws IOException {
    Change change = seal();
    StageRecord record =
        new StageRecord(
            label, Settings.NONE, List.of(), false, meter.read(), Map.of(), Map.of(), List.of());
    writer.publish(base.extendedBy(List.of(new FinishedStage(record, "", change))));
  }

  @Override
  public synchronized void close() throws IOException {
    try (writer) {
      super.close();
    }
  }
}
