/** A patient's folder: recordings by reference, the implantation, marks, results and their reviews. */
package org.focalis.study;
