/** Files that list nodes and cells, read as a quad mesh or for their outline. */
@NonNullByDefault
package org.quadrille.io.internal.cells;

import org.eclipse.jdt.annotation.NonNullByDefault;
