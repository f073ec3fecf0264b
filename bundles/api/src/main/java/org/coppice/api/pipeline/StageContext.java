package org.coppice.api.pipeline;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.cluster.Transport;
import org.osgi.annotation.versioning.ProviderType;

/**
 * All that a running stage works with. It sees the artefacts that its plan reads, and its own. The
 * stage's thread calls it; what it returns may be shared with other threads.
 *
 * <p>Its {@link #table} lacks the rules of pairs that were held out for tuning.
 *
 * <p>A later {@link #search} ends the earlier one, and takes up a swapped decoder.
 */
@ProviderType
public interface StageContext extends ModelEditor {
  /** The step's name in its pipeline: the stage's name, unless the pipeline has it twice. */
  String id();

  /** The pipeline's settings for this step, over Configuration Admin's for the stage. */
  Settings settings();

  /** Threads, seed, scratch folder and progress. Reporting progress pauses and cancels. */
  Work work();

  /** The user's input files of this name, which the plan must read; empty if none was given. */
  List<Path> files(String name);

  /** The encoding that the user named for input files. */
  Optional<Charset> encoding();

  /** The names to use for a kind of service now: the plan's, unless the job had them swapped. */
  List<String> chosen(Class<?> kind);

  /** Leases the first {@linkplain #chosen chosen} service of a kind. */
  default <S> Binding<S> lease(Class<S> kind) {
    return lease(kind, chosen(kind).get(0));
  }

  /**
   * Leases a service for one batch. It blocks while the job is paused, or while the service is
   * gone; a swap during that wait changes the name. A change of service is recorded as an event.
   * While the service stays, every lease gives the same object.
   *
   * @throws java.util.concurrent.CancellationException if the job was cancelled
   */
  <S> Binding<S> lease(Class<S> kind, String name);

  /**
   * A folder that outlasts a failure, a cancellation or a kill. It is empty on a first run, and
   * holds what the stage left when the same step runs again. Write to it atomically.
   */
  Path checkpoints() throws IOException;

  /**
   * Takes this context to a {@linkplain org.coppice.api.cluster.Dataflow dataflow}'s machines. Each
   * gets the artefacts, settings and chosen services as they are now, but no input files. What it
   * writes or reports stays there.
   */
  Transport<StageContext> transport();

  /** Reports an event, and keeps it in the model's record with its time and position. */
  void record(String event);
}
