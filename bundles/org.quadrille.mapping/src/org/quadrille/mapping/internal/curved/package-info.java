/** Curved cells that are proven fold-free, and spline patches made from them. */
@NonNullByDefault
package org.quadrille.mapping.internal.curved;

import org.eclipse.jdt.annotation.NonNullByDefault;
