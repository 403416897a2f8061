package org.durata.core.covariateorder;

/** A bandwidth with its cross-validated log-likelihood, which is NaN where that is undefined. */
public record BandwidthTrial(double bandwidth, double criterion) {}
