/** Reading and wording that Focalis's own bundles share. Not part of the public contract. */
package org.focalis.core.io;
