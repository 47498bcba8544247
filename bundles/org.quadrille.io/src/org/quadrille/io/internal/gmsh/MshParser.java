package org.quadrille.io.internal.gmsh;

import java.io.IOException;
import org.quadrille.geometry.Affine;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Failures;
import org.quadrille.io.internal.Limit;
import org.quadrille.io.internal.Numbers;
import org.quadrille.io.internal.cells.CellSoup;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.optimization.internal.Ints;

/** Reads the sections of a Gmsh mesh file. */
final class MshParser {
  private final MshInput in;
  private final Source source;
  private final CellSoup soup = new CellSoup();
  private final MshElements elements;
  private boolean version4;

  MshParser(MshInput in, Source source) {
    this.in = in;
    this.source = source;
    elements = new MshElements(in, soup);
  }

  CellSoup parse() throws IOException {
    String first = in.word();
    if (first.equals("$Comments")) {
      skipTo("$EndComments");
      first = in.word();
    }
    if (!first.endsWith("$MeshFormat")) {
      throw in.expected("$MeshFormat, which starts a Gmsh mesh");
    }
    format();
    for (String name = in.word(); !name.isEmpty(); name = in.word()) {
      if (name.startsWith("$")) {
        in.section = name;
        String end = "$End" + name.substring(1);
        if (!section(name)) {
          skipTo(end);
        } else if (!in.word().equals(end)) {
          throw in.expected(end);
        }
      }
    }
    elements.finish();
    return soup;
  }

  private boolean section(String name) throws IOException {
    switch (name) {
      case "$PhysicalNames" -> names();
      case "$Entities" -> entities();
      case "$Nodes" -> nodes();
      case "$Elements" -> elements.read(version4);
      case "$Periodic" -> periodic();
      case "$PartitionedEntities" -> throw in.fault("partitioned meshes are not read");
      default -> {
        return false;
      }
    }
    return true;
  }

  private void format() throws IOException {
    String version = in.word();
    version4 = version.equals("4.1");
    if (!version4 && !version.matches("2(\\.\\d)?")) {
      throw in.expected("format 2.2 or 4.1");
    }
    boolean binary = in.textInteger() == 1;
    int width = in.textInteger();
    in.binary = binary;
    in.section = "$MeshFormat";
    if (binary && (width != 8 || in.integer() != 1)) {
      throw in.fault("only binary files from 64-bit little-endian machines are read");
    }
    skipTo("$EndMeshFormat");
  }

  private void skipTo(String end) throws IOException {
    for (String word = in.word(); !word.endsWith(end); word = in.word()) {
      if (word.isEmpty()) {
        throw in.expected(Failures.quoted(end));
      }
    }
  }

  private void names() throws IOException {
    for (int left = in.textInteger(); left > 0; left--) {
      int dimension = in.textInteger();
      int tag = in.textInteger();
      String name = source.decode(in.restOfLine(), null).strip().replaceAll("^\"|\"$", "");
      if (!name.isEmpty()) {
        elements.name(dimension, tag, name);
        soup.settings = PhysicalTags.with(soup.settings, dimension, name, tag);
      }
    }
  }

  private void entities() throws IOException {
    int[] counts = {in.size(), in.size(), in.size(), in.size()};
    for (int dimension = 0; dimension < 4; dimension++) {
      for (int i = 0; i < counts[dimension]; i++) {
        int tag = in.integer();
        in.skipNumbers(dimension == 0 ? 3 : 6);
        for (int left = in.size(); left > 0; left--) {
          elements.belongs(dimension, tag, in.integer());
        }
        for (int left = dimension == 0 ? 0 : in.size(); left > 0; left--) {
          in.integer();
        }
      }
    }
  }

  private void nodes() throws IOException {
    if (!version4) {
      int count = in.textInteger();
      Limit.NODES.check(count);
      for (int i = 0; i < count; i++) {
        elements.tag(in.integer(), soup.node(in.number(), in.number(), in.number()));
      }
      return;
    }
    int blocks = in.size();
    Limit.NODES.check(in.size());
    in.skipNumbers(2);
    for (int block = 0; block < blocks; block++) {
      int dimension = in.integer();
      in.integer();
      int parameters = in.integer() == 0 ? 0 : dimension;
      int count = in.size();
      Limit.NODES.check(count);
      for (int i = 0; i < count; i++) {
        elements.tag(in.size(), soup.nodeCount() + i);
      }
      for (int i = 0; i < count; i++) {
        soup.node(in.number(), in.number(), in.number());
        in.skipNumbers(parameters);
      }
    }
  }

  private void periodic() throws IOException {
    boolean binary = in.binary;
    in.binary &= version4;
    for (int left = in.size(); left > 0; left--) {
      int dimension = in.integer();
      String copy = elements.nameOfCurve(in.integer());
      String master = elements.nameOfCurve(in.integer());
      String lead = version4 ? String.valueOf(in.size()) : in.word();
      double[] m = new double[lead.equals("Affine") || version4 && lead.equals("16") ? 16 : 0];
      for (int i = 0; i < m.length; i++) {
        m[i] = in.number();
      }
      Ints copies = new Ints();
      Ints masters = new Ints();
      for (int count = version4 || m.length > 0 ? in.size() : (int) Numbers.parse(lead);
          count > 0;
          count--) {
        copies.add(elements.node(in.size()));
        masters.add(elements.node(in.size()));
      }
      if (dimension == 1 && m.length > 0 && !copy.isEmpty() && !master.isEmpty()) {
        Affine map = new Affine(m[0], m[4], m[1], m[5], m[3], m[7]);
        soup.periodicities.add(
            new QuadMesh.Periodicity(master, copy, map, masters.toArray(), copies.toArray()));
      }
    }
    in.binary = binary;
  }
}
