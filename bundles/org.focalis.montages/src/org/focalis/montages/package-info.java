/** What labels and the implantation table say of channels. The montages themselves are extensions. */
package org.focalis.montages;
