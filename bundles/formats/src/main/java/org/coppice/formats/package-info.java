/** Corpora in and documents out: what the formats share, and the line-based ones. */
@NullMarked
package org.coppice.formats;

import org.jspecify.annotations.NullMarked;
