/** The {@code reports} extension point. */
package org.focalis.core.report;
