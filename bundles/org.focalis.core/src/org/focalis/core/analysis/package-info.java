/**
 * The {@code analyses} extension point. An analysis implements {@link org.focalis.core.analysis.Analysis} and {@link
 * org.focalis.core.analysis.Plan}. The engine implements the other interfaces, which may therefore gain methods.
 */
package org.focalis.core.analysis;
