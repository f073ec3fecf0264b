/** The forest generators, and the hypergraph that they all fill. */
@NullMarked
package org.coppice.forest.generate;

import org.jspecify.annotations.NullMarked;
