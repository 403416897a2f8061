/** Censored samples and immutable arrays. */
package org.durata.core.data;
