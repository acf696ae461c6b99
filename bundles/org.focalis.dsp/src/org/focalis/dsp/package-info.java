/** Signal processing on arrays. Frequencies and rates are in hertz; nothing here changes its input. */
package org.focalis.dsp;
