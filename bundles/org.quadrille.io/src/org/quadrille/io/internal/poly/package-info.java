/** Triangle's planar straight-line graphs. */
@NonNullByDefault
package org.quadrille.io.internal.poly;

import org.eclipse.jdt.annotation.NonNullByDefault;
