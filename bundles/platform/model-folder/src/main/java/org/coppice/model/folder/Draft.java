package org.coppice.model.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.coppice.api.Services;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelEditor;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.WordList;

/** Parts that are being changed. Nothing is visible to others until a manifest lists them. */
public class Draft extends PartsView implements ModelEditor {
  private final Set<String> made = new LinkedHashSet<>();
  private final Set<String> removed = new LinkedHashSet<>();

  /** A draft that starts from these parts. */
  protected Draft(PartStore store, List<Part> parts, Services services, Catalogue catalogue) {
    super(store, parts, services, catalogue);
  }

  /** A draft that starts from what {@link #copyTo} wrote. */
  protected Draft(Path copy, Services services, Catalogue catalogue) throws IOException {
    super(new PartStore(copy, new Checksums()), Manifest.read(copy).parts(), services, catalogue);
  }

  /** Writes the parts as they stand into an empty folder, as hard links if that is possible. */
  public final void copyTo(Path folder) throws IOException {
    PartStore copy = new PartStore(folder, new Checksums());
    List<Part> parts = new ArrayList<>();
    for (Artefact artefact : artefacts()) {
      Part part = part(artefact.name());
      parts.add(part.folder().isEmpty() ? part : copy.seal(copy.link(part, store)));
    }
    new Manifest("draft", parts, List.of()).write(folder);
  }

  @Override
  public final Path create(Artefact artefact) throws IOException {
    return store.folder(add(store.create(artefact)));
  }

  @Override
  public final void declare(Artefact artefact) {
    add(Part.declared(artefact));
  }

  @Override
  public final Path revise(String artefact) throws IOException {
    Part old = part(artefact);
    if (old.folder().isEmpty()) {
      return create(old.artefact());
    }
    return store.folder(add(store.link(old, store)));
  }

  @Override
  public final void remove(String artefact) {
    drop(artefact);
    made.remove(artefact);
    removed.add(artefact);
  }

  @Override
  public final void putText(TextTraits text) {
    add(Part.of(text));
  }

  @Override
  public final void putVocabulary(Vocabulary vocabulary) throws IOException {
    Path folder = create(Artefact.named(Artefact.VOCABULARY));
    WordList.write(vocabulary, folder.resolve(VOCABULARY_FILE));
  }

  @Override
  public final void logPairs(List<TextPair> pairs) throws IOException {
    PairLog.append(this, pairs);
  }

  /** Makes all that was written durable, and returns it with its checksums. */
  public final Change seal() throws IOException {
    List<Part> sealed = new ArrayList<>();
    for (String name : made) {
      sealed.add(store.seal(part(name)));
    }
    return new Change(sealed, List.copyOf(removed));
  }

  private Part add(Part part) {
    put(part);
    made.add(part.name());
    return part;
  }
}
