/** Times Quadrille's command line and Gmsh as whole processes. */
@NonNullByDefault
package org.quadrille.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
