/** Words, and the way from text to words and back. */
@NullMarked
@Export
@Version("1.1.0")
package org.coppice.api.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
