/** Resource files, whose texts have keys: JSON, YAML, Android's and Apple's strings. */
@NullMarked
package org.coppice.formats.resource;

import org.jspecify.annotations.NullMarked;
