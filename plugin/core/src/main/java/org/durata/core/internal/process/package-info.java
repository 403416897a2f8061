/** How rows become the point process of the covariate order method. */
package org.durata.core.internal.process;
