/** Sorting, ranking, standardising and summarising the rows of a sample. */
package org.durata.core.internal.rows;
