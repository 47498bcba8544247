<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>

  <extension point="org.quadrille.io.importers">
    <importer id="gismo" name="G+Smo XML" extensions="xml" content="geometry"
        class="org.quadrille.io.internal.gismo.GismoReader"/>
    <importer id="iges" name="IGES" extensions="igs,iges" content="geometry"
        class="org.quadrille.io.internal.iges.IgesReader"/>
    <importer id="wkt" name="Well-known text" extensions="wkt" content="geometry"
        class="org.quadrille.io.internal.gis.WktReader"/>
  </extension>

  <extension point="org.quadrille.io.exporters">
    <exporter id="gismo" name="G+Smo spline patches" extensions="xml" content="mesh"
        class="org.quadrille.io.internal.gismo.PatchWriter"/>
    <exporter id="gismo" name="G+Smo XML" extensions="xml" content="geometry"
        class="org.quadrille.io.internal.gismo.GismoWriter"/>
    <exporter id="msh" name="Gmsh 4.1" extensions="msh" content="mesh"
        class="org.quadrille.io.internal.gmsh.Msh4Writer"/>
  </extension>
</plugin>
