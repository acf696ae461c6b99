/** The {@code devices} extension point: amplifiers that stream. */
package org.focalis.core.device;
