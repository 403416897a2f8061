/** AFT regression whose error is a penalized Gaussian mixture. Start at {@link PgmAft}. */
package org.durata.core.pgm;
