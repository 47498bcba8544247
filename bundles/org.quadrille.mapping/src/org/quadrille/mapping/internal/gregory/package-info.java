/** Grids on n-sided regions, after Wang and Tang (2004). */
@NonNullByDefault
package org.quadrille.mapping.internal.gregory;

import org.eclipse.jdt.annotation.NonNullByDefault;
