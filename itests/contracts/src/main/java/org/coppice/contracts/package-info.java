/**
 * Tests that any implementation of a service can inherit. Extend the contract of your service's
 * kind in a JUnit test, and return the service from {@code service()}. No framework is needed.
 */
@NullMarked
package org.coppice.contracts;

import org.jspecify.annotations.NullMarked;
