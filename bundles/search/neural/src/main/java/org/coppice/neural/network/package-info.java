/** The Transformer (Vaswani et al. 2017) and its gradients. */
@NullMarked
package org.coppice.neural.network;

import org.jspecify.annotations.NullMarked;
