/** Running a computation: threads, progress, cancellation, and the one exception that users see. */
package org.durata.core;
