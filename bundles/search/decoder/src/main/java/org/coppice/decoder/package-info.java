/**
 * The chart decoder: CKY+ matches rules, cube pruning fills the cells, and k-best reads them out.
 */
@NullMarked
package org.coppice.decoder;

import org.jspecify.annotations.NullMarked;
