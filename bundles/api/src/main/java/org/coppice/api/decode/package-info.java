/** The search for the best translations of a sentence. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.api.decode;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
