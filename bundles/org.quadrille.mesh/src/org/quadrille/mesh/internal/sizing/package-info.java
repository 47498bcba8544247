/** Size fields: what the user asks for, and what the outline's features need. */
@NonNullByDefault
package org.quadrille.mesh.internal.sizing;

import org.eclipse.jdt.annotation.NonNullByDefault;
