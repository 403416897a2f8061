/** The probabilities of competing causes, from one distribution for each. */
package org.durata.core.internal.competing;
