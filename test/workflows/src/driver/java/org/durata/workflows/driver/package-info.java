/** Runs inside KNIME and does what the tests ask. Compiled against KNIME's jars by the tests. */
package org.durata.workflows.driver;
