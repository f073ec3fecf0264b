package org.coppice.pipeline.folder;

import java.io.IOException;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.StageRecord;

/** The version of a model that one manifest describes. */
final class Snapshot extends PartsView implements ModelSnapshot {
  private final Manifest manifest;
  private final List<Object> stamp;

  private Snapshot(
      PartStore store,
      Manifest manifest,
      List<Object> stamp,
      Services services,
      Catalogue catalogue) {
    super(store, manifest.parts(), services, catalogue);
    this.manifest = manifest;
    this.stamp = stamp;
  }

  static Snapshot open(PartStore store, Services services, Catalogue catalogue) throws IOException {
    // The stamp comes first: a switch between the two reads then only causes a needless reopening.
    List<Object> stamp = stamp(store);
    return new Snapshot(store, Manifest.read(store.model()), stamp, services, catalogue);
  }

  @Override
  public String pipeline() {
    return manifest.pipeline();
  }

  @Override
  public List<StageRecord> history() {
    return manifest.stages().stream().map(FinishedStage::record).toList();
  }

  @Override
  public long bytes(String artefact) {
    return part(artefact).files().values().stream().mapToLong(Part.Sum::bytes).sum();
  }

  @Override
  public List<TextPair> addedPairs() throws IOException {
    return PairLog.read(this);
  }

  @Override
  public boolean isLatest() {
    return stamp.equals(stamp(store));
  }

  private static List<Object> stamp(PartStore store) {
    try {
      return Checksums.stamp(store.model().resolve(Manifest.FILE));
    } catch (IOException absent) {
      return List.of();
    }
  }
}
