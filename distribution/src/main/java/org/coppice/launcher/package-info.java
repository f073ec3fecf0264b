/** Starts an OSGi framework with the distribution's bundles, and runs one command in it. */
@NullMarked
package org.coppice.launcher;

import org.jspecify.annotations.NullMarked;
