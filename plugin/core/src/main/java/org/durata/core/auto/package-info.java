/** Finds a readable model for prediction: shrunken effects, curves, changes over time and interactions. */
package org.durata.core.auto;
