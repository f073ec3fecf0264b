/** Dataflows whose tasks run in the frameworks of other machines. */
@NullMarked
package org.coppice.cluster;

import org.jspecify.annotations.NullMarked;
