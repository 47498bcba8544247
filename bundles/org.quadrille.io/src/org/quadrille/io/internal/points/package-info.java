/** Outlines that are given as tables of points: airfoils and plain x,y lists. */
@NonNullByDefault
package org.quadrille.io.internal.points;

import org.eclipse.jdt.annotation.NonNullByDefault;
