/** Standard errors for rows that are not independent. */
package org.durata.core.internal.robust;
