/** The model folder: immutable parts, and a manifest that is switched in one step. */
@NullMarked
package org.coppice.pipeline.folder;

import org.jspecify.annotations.NullMarked;
