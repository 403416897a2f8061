/** Tests for a trend in the residuals. Start at {@link TrendTest}. */
package org.durata.core.trend;
