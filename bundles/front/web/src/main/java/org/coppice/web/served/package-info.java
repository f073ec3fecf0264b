/** The models and grammars that a server offers. */
@NullMarked
package org.coppice.web.served;

import org.jspecify.annotations.NullMarked;
