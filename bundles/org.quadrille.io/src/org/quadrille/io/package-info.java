/** Reading and writing files, and the interfaces through which plug-ins add formats. */
@NonNullByDefault
package org.quadrille.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
