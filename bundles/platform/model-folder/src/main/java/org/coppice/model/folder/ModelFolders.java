package org.coppice.model.folder;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.ModelUpdate;
import org.coppice.api.pipeline.Models;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens and writes model folders. */
@Component(service = {Models.class, ModelFolders.class})
public final class ModelFolders implements Models {
  private final Services services;
  private final Catalogue catalogue;
  private final Checksums checksums = new Checksums();
  private final OpenParts open = new OpenParts();
  private final Set<Path> locked = ConcurrentHashMap.newKeySet();

  /** Folders whose parts these services open. */
  @Activate
  public ModelFolders(@Reference Services services, @Reference Catalogue catalogue) {
    this.services = services;
    this.catalogue = catalogue;
  }

  @Override
  public ModelSnapshot open(Path folder) throws IOException {
    return Snapshot.open(
        new PartStore(folder, checksums, open), Snapshot.CHECKED_AT_ONCE, services, catalogue);
  }

  @Override
  public ModelUpdate update(Path folder, String label) throws IOException {
    ModelWriter writer = writerOfExisting(folder);
    return new Update(writer, writer.requirePublished(), label, services, catalogue);
  }

  @Override
  public ModelUpdate create(Path folder, String label) throws IOException {
    Manifest empty = new Manifest(label, List.of(), List.of());
    return new Update(writer(folder), empty, label, services, catalogue);
  }

  @Override
  public void copy(Path from, Path to) throws IOException {
    Manifest original = Manifest.read(from);
    PartStore source = new PartStore(from, checksums);
    try (ModelWriter writer = writer(to)) {
      List<Part> parts = new ArrayList<>();
      for (Part part : original.parts()) {
        parts.add(
            part.folder().isEmpty()
                ? part
                : writer.store().seal(writer.store().link(part, source)));
      }
      writer.publish(
          new Manifest(
              original.pipeline(),
              parts,
              original.stages().stream().map(FinishedStage::asHistory).toList()));
    }
  }

  /** Locks a folder for writing, and makes it if need be. */
  public ModelWriter writer(Path folder) throws IOException {
    try {
      return ModelWriter.open(new PartStore(folder, checksums, open), locked);
    } catch (FileSystemException e) {
      String reason = e instanceof AccessDeniedException ? "no permission" : e.getReason();
      throw new CoppiceException(
          folder
              + ": cannot be written"
              + (reason == null ? "" : " (" + reason + ")")
              + "; name another folder",
          e);
    }
  }

  /** Locks a folder that must hold a model. */
  public ModelWriter writerOfExisting(Path folder) throws IOException {
    Manifest.read(folder);
    return writer(folder);
  }
}
