package org.knime.node.parameters;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Declaration of a KNIME type. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Advanced {}
