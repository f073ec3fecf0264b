package org.coppice.test;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Declares that a test, or every test of a class, reads {@link SharedData}. Without that folder it
 * is skipped before it starts. {@code -Dgroups=shared-data} runs only such tests.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@Tag("shared-data")
@ExtendWith(SharedData.Condition.class)
public @interface NeedsSharedData {}
