/** Pictures of meshes without a display, and the <code>overlays</code> extension point. */
@NonNullByDefault
package org.quadrille.visualization;

import org.eclipse.jdt.annotation.NonNullByDefault;
