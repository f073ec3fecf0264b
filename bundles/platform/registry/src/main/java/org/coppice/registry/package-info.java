/** Named services and their settings, over the OSGi service registry and Metatype. */
@NullMarked
package org.coppice.registry;

import org.jspecify.annotations.NullMarked;
