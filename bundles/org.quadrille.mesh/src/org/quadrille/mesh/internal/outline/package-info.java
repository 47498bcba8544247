/**
 * A domain's edges as meshers see them: tracks that nodes slide on, their corners, and polygons.
 */
@NonNullByDefault
package org.quadrille.mesh.internal.outline;

import org.eclipse.jdt.annotation.NonNullByDefault;
