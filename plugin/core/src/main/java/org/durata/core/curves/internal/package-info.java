/** What other methods build on the nonparametric curves. It is no API. */
package org.durata.core.curves.internal;
