/** The files of artefacts that several bundles read and write. */
@NullMarked
@Export
@Version("1.1.0")
package org.coppice.core.artefact;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
