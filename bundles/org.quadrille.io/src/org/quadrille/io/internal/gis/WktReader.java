package org.quadrille.io.internal.gis;

import java.io.IOException;
import java.util.List;
import org.quadrille.io.Imported;
import org.quadrille.io.Importer;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Outlines;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/** Reads any number of geometries in well-known text, curved ones too. Z and M are dropped. */
public final class WktReader implements Importer {
  @Override
  public List<Parameter> parameters() {
    return Outlines.parameters();
  }

  @Override
  public Imported read(Source source, Settings settings) throws IOException {
    return new WktParser(source.text()).parse().build(settings);
  }
}
