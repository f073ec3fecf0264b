package org.coppice.model.folder;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.StageRecord;

/** The version of a model that one manifest describes. */
final class Snapshot extends PartsView implements ModelSnapshot {
  /** A larger part would slow a cold start, so it is checked while it is in use. */
  static final long CHECKED_AT_ONCE = 1L << 30;

  private final long checkedAtOnce;
  private final Set<String> checkedLater = ConcurrentHashMap.newKeySet();
  private volatile boolean damaged;
  private final Manifest manifest;
  private final List<Object> stamp;

  private Snapshot(
      PartStore store,
      Manifest manifest,
      List<Object> stamp,
      long checkedAtOnce,
      Services services,
      Catalogue catalogue) {
    super(store, manifest.parts(), services, catalogue);
    this.manifest = manifest;
    this.stamp = stamp;
    this.checkedAtOnce = checkedAtOnce;
  }

  static Snapshot open(PartStore store, long checkedAtOnce, Services services, Catalogue catalogue)
      throws IOException {
    // The stamp comes first: a switch between the two reads then only causes a needless reopening.
    List<Object> stamp = stamp(store);
    return new Snapshot(
        store, Manifest.read(store.model()), stamp, checkedAtOnce, services, catalogue);
  }

  @Override
  void check(Part part) throws IOException {
    if (part.bytes() <= checkedAtOnce) {
      store.verify(part);
      return;
    }
    store.verifyCheaply(part);
    if (checkedLater.add(part.name())) {
      Thread checker = new Thread(() -> checkInUse(part), "coppice-checksums");
      checker.setDaemon(true);
      checker.start();
    }
  }

  /** The sums are remembered, so opening the model again names the damaged file. */
  private void checkInUse(Part part) {
    try {
      store.verify(part);
    } catch (IOException | CoppiceException e) {
      damaged = isLatest();
    }
  }

  @Override
  public void verify() throws IOException {
    for (Part part : manifest.parts()) {
      store.verify(part);
    }
  }

  @Override
  public boolean isCurrent() {
    return !damaged && super.isCurrent();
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
    return part(artefact).bytes();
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
