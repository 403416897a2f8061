/** The distribution of the censoring, which the trend test and the Brier score both need. */
package org.durata.core.internal.followup;
