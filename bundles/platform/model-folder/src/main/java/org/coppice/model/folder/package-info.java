/** The model folder: immutable parts, and a manifest that is switched in one step. */
@NullMarked
package org.coppice.model.folder;

import org.jspecify.annotations.NullMarked;
