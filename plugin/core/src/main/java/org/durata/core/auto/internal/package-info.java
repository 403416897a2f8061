/**
 * Finds a readable model for prediction: shrunken effects, curves, changes over time and interactions. It is no API, because
 * its models are made of the search's own parts, which may change. Start at {@link AutoLearner}.
 */
package org.durata.core.auto.internal;
