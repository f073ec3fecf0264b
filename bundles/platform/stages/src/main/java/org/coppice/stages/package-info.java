/**
 * The built-in stages. Each is a thin use of other services, through the door that plug-ins have.
 */
@NullMarked
package org.coppice.stages;

import org.jspecify.annotations.NullMarked;
