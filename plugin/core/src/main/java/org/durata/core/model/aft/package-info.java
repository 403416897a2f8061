/** What all accelerated failure time models share: the regression and the error law. */
package org.durata.core.model.aft;
