/** Filling any loop of an even number of edges with quads. */
@NonNullByDefault
package org.quadrille.quadmesh.internal.fill;

import org.eclipse.jdt.annotation.NonNullByDefault;
