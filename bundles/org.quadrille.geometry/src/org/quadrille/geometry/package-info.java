/** Exact, immutable geometry: curves, surfaces, and domains made of named faces and edges. */
@NonNullByDefault
package org.quadrille.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
