/** Coons maps and their regularity, after Randrianarivony and Brunnett (2025). */
@NonNullByDefault
package org.quadrille.mapping.internal.coons;

import org.eclipse.jdt.annotation.NonNullByDefault;
