/** The units that the network reads and predicts. */
@NullMarked
package org.coppice.neural.subword;

import org.jspecify.annotations.NullMarked;
