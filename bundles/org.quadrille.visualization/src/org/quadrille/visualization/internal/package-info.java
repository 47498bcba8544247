/** The built-in overlays, the software rasteriser, and the SVG and PNG writers. */
@NonNullByDefault
package org.quadrille.visualization.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
