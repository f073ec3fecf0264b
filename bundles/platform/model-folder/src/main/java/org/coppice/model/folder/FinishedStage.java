package org.coppice.model.folder;

import org.coppice.api.pipeline.StageRecord;

/**
 * A stage's record and output.
 *
 * @param key the digest of all that the output depends on, or empty if it must not be reused
 */
public record FinishedStage(StageRecord record, String key, Change change) {
  /** The record alone, with no output to reuse. */
  FinishedStage asHistory() {
    return new FinishedStage(record, "", Change.NONE);
  }

  /** The same output, as a later run takes it over. */
  public FinishedStage reused() {
    StageRecord again =
        new StageRecord(
            record.id(),
            record.settings(),
            record.origins(),
            true,
            record.cost(),
            record.counts(),
            record.curves(),
            record.events());
    return new FinishedStage(again, key, change);
  }
}
