/** Equal nodes on pairs of edges, with as little harm to the block layout as can be. */
@NonNullByDefault
package org.quadrille.pipeline.internal.matching;

import org.eclipse.jdt.annotation.NonNullByDefault;
