/** Block layouts: a domain's outline with cuts across it, and the patches that they make. */
@NonNullByDefault
package org.quadrille.mesh.internal.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
