/** Sleep stages, and the {@code hypnograms} extension point. */
package org.focalis.core.sleep;
