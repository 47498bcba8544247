/** Writers of the mesh formats of structural and flow solvers. */
@NonNullByDefault
package org.quadrille.io.internal.solvers;

import org.eclipse.jdt.annotation.NonNullByDefault;
