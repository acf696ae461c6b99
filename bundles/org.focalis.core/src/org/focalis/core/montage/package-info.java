/** The {@code montages} extension point. */
package org.focalis.core.montage;
