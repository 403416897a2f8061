/** Scores of any survival model on known outcomes. Start at {@link Scorer}. */
package org.durata.core.scoring;
