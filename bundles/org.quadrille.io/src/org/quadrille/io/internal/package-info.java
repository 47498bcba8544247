/** What readers and writers share: decoding, numbers, names, limits and staged files. */
@NonNullByDefault
package org.quadrille.io.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
