package org.quadrille.pipeline.internal;

import java.util.List;
import org.quadrille.mesh.Meshers;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Parameter.Kind;

/** The options that hold for every mesher. {@link Selector} defines EDGES and FACES. */
public final class Options {
  /** The key of {@link #method()}. */
  public static final String METHOD = "method";

  public static final Parameter SIZE =
      new Parameter("size", "Size", "The edge length of cells.", Kind.NUMBER, "");
  public static final Parameter CELLS =
      new Parameter(
          "cells", "Cells", "A rough number of cells, if no size is given.", Kind.INTEGER, "2000");
  public static final Parameter GROWTH =
      new Parameter(
          "growth",
          "Growth",
          "The largest ratio of the sizes of neighbouring cells.",
          Kind.NUMBER,
          "1.3");
  public static final Parameter REFINE =
      new Parameter(
          "refine",
          "Refine automatically",
          "Use smaller cells at curves, small holes and narrow gaps.",
          Kind.FLAG,
          "true");
  public static final Parameter EDGE_SIZE =
      list(
          "edge-size",
          "Sizes on edges",
          "EDGES=H: the cell size along edges. EDGES is a name, @X,Y (the nearest side),"
              + " loop@X,Y (the nearest loop), @outer, @holes or @all.");
  public static final Parameter FACE_SIZE =
      list(
          "face-size",
          "Sizes in faces",
          "FACES=H: the cell size in faces. FACES is a name or @X,Y.");
  public static final Parameter POINT_SIZE =
      list(
          "point-size",
          "Sizes at points",
          "X,Y=H[,RADIUS]: the cell size at a point, or within a radius of it.");
  public static final Parameter EDGE_CELLS =
      list(
          "edge-cells",
          "Cells on edges",
          "EDGES=N[,RATIO]: exactly N cells along each run of the edges, each RATIO times as long"
              + " as the one before.");
  public static final Parameter BOUNDARY_LAYER =
      list(
          "boundary-layer",
          "Boundary layers",
          "EDGES=FIRST,GROWTH,COUNT: layers of thin cells along edges.");
  public static final Parameter WAKE =
      new Parameter(
          "wake",
          "Wake cut",
          "Carry boundary layers downstream of a sharp trailing edge.",
          Kind.FLAG,
          "true");
  public static final Parameter EMBED =
      list(
          "embed",
          "Embedded points and lines",
          "[NAME=]X,Y[,X,Y...]: a point that must be a node, or a polyline that cell edges must"
              + " follow.");
  public static final Parameter CRACK =
      list(
          "crack",
          "Cracks",
          "EDGES or [NAME=]X,Y,X,Y...: split the nodes along inner edges or along a polyline.");
  public static final Parameter PERIODIC =
      list("periodic", "Periodic pairs", "EDGES=EDGES: give the second the nodes of the first.");
  public static final Parameter MIRROR =
      new Parameter(
          "mirror",
          "Mirror",
          "Make the mesh exactly symmetric about the outline's axes of symmetry.",
          Kind.FLAG,
          "false");
  public static final Parameter MIRROR_AXIS =
      list("mirror-axis", "Mirror axes", "x=X, y=Y or X,Y,X,Y: mirror about this line only.");
  public static final Parameter PIN =
      list("pin", "Pinned corners", "X,Y: make the nearest point of the outline a block corner.");
  public static final Parameter CUT =
      list("cut", "Cuts", "X,Y,X,Y: a line, from outline to outline, for blocks to follow.");

  private Options() {}

  /** The choice of mesher. It is not a constant because plug-ins add to its choices. */
  public static Parameter method() {
    return new Parameter(
        METHOD,
        "Method",
        "The meshing method.",
        Kind.CHOICE,
        "auto",
        Meshers.all().stream().map(Meshers.Entry::id).toList());
  }

  /** Every option, in the order of the help text. */
  public static List<Parameter> all() {
    return List.of(
        method(),
        SIZE,
        CELLS,
        GROWTH,
        REFINE,
        CurvedCells.ORDER,
        EDGE_SIZE,
        FACE_SIZE,
        POINT_SIZE,
        EDGE_CELLS,
        BOUNDARY_LAYER,
        WAKE,
        EMBED,
        CRACK,
        PERIODIC,
        MIRROR,
        MIRROR_AXIS,
        PIN,
        CUT);
  }

  private static Parameter list(String key, String label, String description) {
    return new Parameter(key, label, description, Kind.LIST, "");
  }
}
