/** What the learners ask of parametric fits, and no other caller needs. */
package org.durata.core.parametric.internal;
