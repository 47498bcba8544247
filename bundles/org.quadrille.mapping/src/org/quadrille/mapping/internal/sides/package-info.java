/** A region's outline as a few sides between corners, and the nodes on them. */
@NonNullByDefault
package org.quadrille.mapping.internal.sides;

import org.eclipse.jdt.annotation.NonNullByDefault;
