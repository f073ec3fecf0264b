/** The commands that learn weights, show forests and compare variants. */
@NullMarked
package org.coppice.commands.learning;

import org.jspecify.annotations.NullMarked;
