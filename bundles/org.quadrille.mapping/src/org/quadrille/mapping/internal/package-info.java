/** What the Coons, Bézier and Gregory meshers share. */
@NonNullByDefault
package org.quadrille.mapping.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
