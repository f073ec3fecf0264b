package org.coppice.api.pipeline;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a stage needs, makes and uses, so that a whole pipeline can be checked before work starts.
 * An artefact's name may be a family's, which means all its members. It belongs to one thread.
 */
public final class StagePlan {
  /** Finds the files that an input file brings in, such as those that a grammar includes. */
  @FunctionalInterface
  @ConsumerType
  public interface Includes {
    /** The files that the input of this name includes, read in the encoding that the user named. */
    List<Path> of(String name, Path file, @Nullable Charset encoding) throws IOException;
  }

  private Includes includes = (name, file, encoding) -> List.of();
  private final Set<String> needed = new LinkedHashSet<>();
  private final Set<String> read = new LinkedHashSet<>();
  private final Set<String> made = new LinkedHashSet<>();
  private final Set<String> neededFiles = new LinkedHashSet<>();
  private final Set<String> readFiles = new LinkedHashSet<>();
  private final Set<String> observedFiles = new LinkedHashSet<>();
  private final Map<Class<?>, List<String>> services = new LinkedHashMap<>();

  /** Artefacts that an earlier stage must make. */
  public StagePlan needs(String... artefacts) {
    Collections.addAll(needed, artefacts);
    return reads(artefacts);
  }

  /** Artefacts that are read if they exist. */
  public StagePlan reads(String... artefacts) {
    Collections.addAll(read, artefacts);
    return this;
  }

  /** All that {@link ModelView#corpus} reads. */
  public StagePlan needsCorpus() {
    return needs(Artefact.CORPUS, Artefact.VOCABULARY, Artefact.LINKS);
  }

  /** All that {@link ModelView#model} and {@link ModelView#search} read, and the weights. */
  public StagePlan needsModel() {
    return needs(Artefact.TABLE, Artefact.VOCABULARY, Artefact.FEATURE, Artefact.DECODER)
        .reads(Artefact.LM, Artefact.WEIGHTS, Artefact.STAND_INS);
  }

  /** Artefacts that the stage makes or replaces. */
  public StagePlan makes(String... artefacts) {
    Collections.addAll(made, artefacts);
    return this;
  }

  /** Input files that the user must give, by the names of their options. */
  public StagePlan needsFiles(String... names) {
    Collections.addAll(neededFiles, names);
    return readsFiles(names);
  }

  /** Input files that are read if the user gives them. */
  public StagePlan readsFiles(String... names) {
    Collections.addAll(readFiles, names);
    return this;
  }

  /** Input files that are for another stage, but that change what this one does. */
  public StagePlan observesFiles(String... names) {
    Collections.addAll(observedFiles, names);
    return readsFiles(names);
  }

  /** How to find the files that its input files include, so that it runs again when one changes. */
  public StagePlan readsIncludes(Includes finder) {
    includes = finder;
    return this;
  }

  /** The finder of included files, which by default finds none. */
  public Includes includes() {
    return includes;
  }

  /** Services that the stage leases. Their settings become valid settings of the stage. */
  public StagePlan uses(Class<?> kind, String... names) {
    Collections.addAll(services.computeIfAbsent(kind, unused -> new ArrayList<>()), names);
    return this;
  }

  /** The artefacts that must exist. */
  public Set<String> neededArtefacts() {
    return Collections.unmodifiableSet(needed);
  }

  /** All artefacts that the stage may read. It sees no others. */
  public Set<String> readArtefacts() {
    return Collections.unmodifiableSet(read);
  }

  /** The artefacts that it makes. */
  public Set<String> madeArtefacts() {
    return Collections.unmodifiableSet(made);
  }

  /** The input files that must be given. */
  public Set<String> neededFiles() {
    return Collections.unmodifiableSet(neededFiles);
  }

  /** All input files that it may read. */
  public Set<String> readFiles() {
    return Collections.unmodifiableSet(readFiles);
  }

  /** Whether giving this file is of use, even if no other stage reads it. */
  public boolean usesFile(String name) {
    return readFiles.contains(name) && !observedFiles.contains(name);
  }

  /** The names of the services that it uses, by kind. */
  public Map<Class<?>, List<String>> services() {
    return Collections.unmodifiableMap(services);
  }
}
