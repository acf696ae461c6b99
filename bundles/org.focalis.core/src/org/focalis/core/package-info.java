/** The values that every other package of the contracts uses. */
package org.focalis.core;
