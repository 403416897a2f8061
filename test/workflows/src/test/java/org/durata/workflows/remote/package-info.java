/** What the tests and the driver inside KNIME say to each other. Compiled into both. */
package org.durata.workflows.remote;
