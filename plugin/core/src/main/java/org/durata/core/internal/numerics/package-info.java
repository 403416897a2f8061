/** The two maximisers, linear algebra, and functions that keep their digits in the tails. */
package org.durata.core.internal.numerics;
