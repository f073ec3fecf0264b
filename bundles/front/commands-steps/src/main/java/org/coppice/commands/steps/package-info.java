/** The commands that run one step of training alone. */
@NullMarked
package org.coppice.commands.steps;

import org.jspecify.annotations.NullMarked;
