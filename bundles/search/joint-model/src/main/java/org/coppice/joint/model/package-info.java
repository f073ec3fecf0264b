/**
 * Neural joint models (Devlin et al. 2014): a stage that trains them, and features that rescore
 * with them.
 */
@NullMarked
package org.coppice.joint.model;

import org.jspecify.annotations.NullMarked;
