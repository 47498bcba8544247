/** Local changes of connectivity that cancel singular vertices and replace the worst cells. */
@NonNullByDefault
package org.quadrille.quadmesh.internal.repair;

import org.eclipse.jdt.annotation.NonNullByDefault;
