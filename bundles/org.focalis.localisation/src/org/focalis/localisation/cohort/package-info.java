/** How the methods did on a table of patients. */
package org.focalis.localisation.cohort;
