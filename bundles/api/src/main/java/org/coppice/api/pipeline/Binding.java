package org.coppice.api.pipeline;

import org.coppice.api.Lease;
import org.coppice.api.Settings;
import org.osgi.annotation.versioning.ProviderType;

/** A service that a stage has leased, with the settings to call it with. */
@ProviderType
public interface Binding<S> extends Lease<S> {
  /** The service's name. */
  String name();

  /** The step's settings, over Configuration Admin's for this service. */
  Settings settings();

  /** An artefact that this service will open, with these settings. */
  default Artefact artefact(String artefactName) {
    return new Artefact(artefactName, name(), settings());
  }
}
