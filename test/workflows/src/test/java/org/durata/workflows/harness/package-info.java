/** Installs Durata into a real KNIME, starts it once, and lets tests build workflows in it. */
package org.durata.workflows.harness;
