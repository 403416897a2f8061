/** The Bernstein basis, and likelihoods of its mixtures that are summed over chunks of rows. */
package org.durata.core.internal.bernstein;
