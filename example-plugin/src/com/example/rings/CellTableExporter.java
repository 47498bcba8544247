package com.example.rings;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.quadrille.io.Exporter;
import org.quadrille.io.Target;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Settings;

/** Writes a row for each cell, with its corners and its quality, for a spreadsheet. */
public final class CellTableExporter implements Exporter {
  @Override
  public void write(MeshResult result, Target target, Settings settings) throws IOException {
    QuadMesh mesh = result.mesh();
    try (Writer out = new OutputStreamWriter(target.open(), StandardCharsets.UTF_8)) {
      out.write("cell\tnode 1\tnode 2\tnode 3\tnode 4\tscaled Jacobian\n");
      for (int cell = 0; cell < mesh.cellCount(); cell++) {
        out.write(cell + "\t");
        for (int k = 0; k < 4; k++) {
          out.write(mesh.corner(cell, k) + "\t");
        }
        out.write(Quality.scaledJacobian(mesh, cell) + "\n");
      }
    }
  }
}
