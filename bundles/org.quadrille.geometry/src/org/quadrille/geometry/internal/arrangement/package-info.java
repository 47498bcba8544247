/** From loose curves to faces: splitting where curves meet, closing gaps, and finding the cells. */
@NonNullByDefault
package org.quadrille.geometry.internal.arrangement;

import org.eclipse.jdt.annotation.NonNullByDefault;
