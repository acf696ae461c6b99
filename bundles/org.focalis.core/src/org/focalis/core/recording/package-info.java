/** Signals, read lazily. Time is in seconds from a recording's start, and voltages are in microvolts. */
package org.focalis.core.recording;
