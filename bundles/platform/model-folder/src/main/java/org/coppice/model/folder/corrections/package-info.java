/** Teaches a trained model new pairs. */
@NullMarked
package org.coppice.model.folder.corrections;

import org.jspecify.annotations.NullMarked;
