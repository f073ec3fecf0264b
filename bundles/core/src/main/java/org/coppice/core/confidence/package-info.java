/** Estimates how much editing a translation needs. For Coppice's own bundles only. */
@NullMarked
package org.coppice.core.confidence;

import org.jspecify.annotations.NullMarked;
