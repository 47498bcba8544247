/** Control nets, and the energies that move their points until a map is regular. */
@NonNullByDefault
package org.quadrille.mapping.internal.net;

import org.eclipse.jdt.annotation.NonNullByDefault;
