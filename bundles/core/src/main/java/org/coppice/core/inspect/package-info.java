/** Looking into a trained model, as the commands and the workbench both do. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.core.inspect;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
