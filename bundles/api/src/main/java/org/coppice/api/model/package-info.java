/** The log-linear model that decoding, tuning and learning share: features and weights. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
