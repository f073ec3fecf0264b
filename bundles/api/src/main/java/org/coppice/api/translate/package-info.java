/** Translating text with a trained model. */
@NullMarked
@Export
@Version("1.1.0")
package org.coppice.api.translate;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
