/** The generalised PolyQuad deformation, in front of any mesher (Bai, 2016, chapters 2 and 4). */
@NonNullByDefault
package org.quadrille.polyquad.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
