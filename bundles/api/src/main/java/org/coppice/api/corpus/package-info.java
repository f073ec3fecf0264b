/** Parallel text: as files hold it, as word ids, and with word links. */
@NullMarked
@Export
@Version("1.1.0")
package org.coppice.api.corpus;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
