/** A seeded, simulated patient whose truth is known. */
package org.focalis.simulation;
