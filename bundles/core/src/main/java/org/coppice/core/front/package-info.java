/** The actions that both the shell and the server offer. For Coppice's own bundles only. */
@NullMarked
package org.coppice.core.front;

import org.jspecify.annotations.NullMarked;
