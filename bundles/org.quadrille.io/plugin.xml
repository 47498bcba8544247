<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>

  <extension point="org.quadrille.io.importers">
    <importer id="airfoil" name="Airfoil coordinates" extensions="dat" content="geometry"
        class="org.quadrille.io.internal.points.AirfoilReader"/>
    <importer id="csv" name="Point list" extensions="csv,tsv,txt,xy,pts" content="geometry"
        class="org.quadrille.io.internal.points.PointListReader"/>
    <importer id="dxf" name="AutoCAD DXF" extensions="dxf" content="geometry"
        class="org.quadrille.io.internal.dxf.DxfReader"/>
    <importer id="geo" name="Gmsh geometry" extensions="geo,geo_unrolled" content="geometry"
        class="org.quadrille.io.internal.geo.GeoReader"/>
    <importer id="geojson" name="GeoJSON" extensions="geojson,json" content="geometry"
        class="org.quadrille.io.internal.gis.GeoJsonReader"/>
    <importer id="gismo" name="G+Smo XML" extensions="xml" content="geometry"
        class="org.quadrille.io.internal.gismo.GismoReader"/>
    <importer id="iges" name="IGES" extensions="igs,iges" content="geometry"
        class="org.quadrille.io.internal.iges.IgesReader"/>
    <importer id="msh" name="Outline of a Gmsh mesh" extensions="msh,msh2,msh4" content="geometry"
        class="org.quadrille.io.internal.gmsh.MshReader"/>
    <importer id="obj" name="Outline of a Wavefront OBJ mesh" extensions="obj" content="geometry"
        class="org.quadrille.io.internal.cells.ObjReader"/>
    <importer id="off" name="Outline of an OFF mesh" extensions="off" content="geometry"
        class="org.quadrille.io.internal.cells.OffReader"/>
    <importer id="poly" name="Triangle" extensions="poly" content="geometry"
        class="org.quadrille.io.internal.poly.PolyReader"/>
    <importer id="svg" name="SVG drawing" extensions="svg" content="geometry"
        class="org.quadrille.io.internal.svg.SvgReader"/>
    <importer id="wkt" name="Well-known text" extensions="wkt" content="geometry"
        class="org.quadrille.io.internal.gis.WktReader"/>
    <importer id="msh" name="Gmsh mesh" extensions="msh,msh2,msh4" content="mesh"
        class="org.quadrille.io.internal.gmsh.MshReader"/>
    <importer id="obj" name="Wavefront OBJ mesh" extensions="obj" content="mesh"
        class="org.quadrille.io.internal.cells.ObjReader"/>
    <importer id="off" name="OFF mesh" extensions="off" content="mesh"
        class="org.quadrille.io.internal.cells.OffReader"/>
  </extension>

  <extension point="org.quadrille.io.exporters">
    <exporter id="bdf" name="Nastran bulk data" extensions="bdf,nas" content="mesh"
        class="org.quadrille.io.internal.solvers.NastranWriter"/>
    <exporter id="gismo" name="G+Smo spline patches" extensions="xml" content="mesh"
        class="org.quadrille.io.internal.gismo.PatchWriter"/>
    <exporter id="inp" name="Abaqus and CalculiX" extensions="inp" content="mesh"
        class="org.quadrille.io.internal.solvers.AbaqusWriter"/>
    <exporter id="msh" name="Gmsh 4.1" extensions="msh,msh4" content="mesh"
        class="org.quadrille.io.internal.gmsh.Msh4Writer"/>
    <exporter id="msh2" name="Gmsh 2.2" extensions="msh2" content="mesh"
        class="org.quadrille.io.internal.gmsh.Msh2Writer"/>
    <exporter id="obj" name="Wavefront OBJ" extensions="obj" content="mesh"
        class="org.quadrille.io.internal.cells.ObjWriter"/>
    <exporter id="openfoam" name="OpenFOAM polyMesh" extensions="foam,polyMesh" content="mesh"
        class="org.quadrille.io.internal.solvers.FoamWriter"/>
    <exporter id="plot3d" name="Plot3D" extensions="xyz,p3d,x" content="mesh"
        class="org.quadrille.io.internal.solvers.Plot3dWriter"/>
    <exporter id="su2" name="SU2" extensions="su2" content="mesh"
        class="org.quadrille.io.internal.solvers.Su2Writer"/>
    <exporter id="vtu" name="VTK unstructured grid" extensions="vtu" content="mesh"
        class="org.quadrille.io.internal.vtk.VtuWriter"/>
    <exporter id="dxf" name="AutoCAD DXF" extensions="dxf" content="geometry"
        class="org.quadrille.io.internal.dxf.DxfWriter"/>
    <exporter id="geo" name="Gmsh geometry" extensions="geo" content="geometry"
        class="org.quadrille.io.internal.geo.GeoWriter"/>
    <exporter id="geojson" name="GeoJSON" extensions="geojson,json" content="geometry"
        class="org.quadrille.io.internal.gis.GeoJsonWriter"/>
    <exporter id="gismo" name="G+Smo XML" extensions="xml" content="geometry"
        class="org.quadrille.io.internal.gismo.GismoWriter"/>
    <exporter id="poly" name="Triangle" extensions="poly" content="geometry"
        class="org.quadrille.io.internal.poly.PolyWriter"/>
    <exporter id="svg" name="SVG outline" extensions="svg" content="geometry"
        class="org.quadrille.io.internal.svg.SvgWriter"/>
    <exporter id="wkt" name="Well-known text" extensions="wkt" content="geometry"
        class="org.quadrille.io.internal.gis.WktWriter"/>
  </extension>
</plugin>
