/** Sign grammars in NLTK's {@code .fcfg} notation, as a service. */
@NullMarked
package org.coppice.signs;

import org.jspecify.annotations.NullMarked;
