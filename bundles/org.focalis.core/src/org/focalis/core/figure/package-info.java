/** Figures described as data. The desktop and the reports draw them; an analysis never does. */
package org.focalis.core.figure;
