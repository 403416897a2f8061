/** What the nodes and the commands do, shared between them. Nothing in or below this package is API. */
package org.durata.analysis;
