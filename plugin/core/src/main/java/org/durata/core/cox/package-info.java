/** Cox regression. Start at {@link Cox}. */
package org.durata.core.cox;
