/** What every service shares: settings, errors, progress and the way services are named. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
