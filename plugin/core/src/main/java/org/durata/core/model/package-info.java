/** What every fitted model offers, and predictions with their intervals. */
package org.durata.core.model;
