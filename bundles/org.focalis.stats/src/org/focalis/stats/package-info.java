/** Descriptive statistics and tests. */
package org.focalis.stats;
