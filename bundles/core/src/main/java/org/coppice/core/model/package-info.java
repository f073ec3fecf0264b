/** The log-linear model: features put together, weights, and the score of a derivation. */
@NullMarked
@Export
@Version("1.1.0")
package org.coppice.core.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
