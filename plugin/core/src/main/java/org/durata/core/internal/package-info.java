/** What the methods share among themselves. Nothing in or below this package is API. */
package org.durata.core.internal;
