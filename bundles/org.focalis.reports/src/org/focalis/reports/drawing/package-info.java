/** Lays out charts once, for every surface that can draw rectangles, lines, pixels and text. */
package org.focalis.reports.drawing;
