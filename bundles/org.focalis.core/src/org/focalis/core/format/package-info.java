/** The {@code formats} extension point: readers and writers of recordings. */
package org.focalis.core.format;
