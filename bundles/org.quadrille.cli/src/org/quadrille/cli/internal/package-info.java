/** The command line. It opens no display and needs no OSGi. */
@NonNullByDefault
package org.quadrille.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
