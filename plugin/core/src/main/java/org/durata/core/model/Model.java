package org.durata.core.model;

/**
 * A fitted model. It is immutable and thread-safe, and its record components (or its {@code JsonCreator}) are its
 * stored form. It sees covariates as the numbers of the sample that it was fitted to.
 */
public interface Model {}
