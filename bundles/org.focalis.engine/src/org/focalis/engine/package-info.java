/** Finds the contributions, opens recordings, runs analyses and writes their result folders. */
package org.focalis.engine;
