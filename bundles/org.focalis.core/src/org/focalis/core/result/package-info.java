/** What an analysis gives: typed tables, sentences and figures, with where they came from. */
package org.focalis.core.result;
