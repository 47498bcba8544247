<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quadrille.mesh.meshers">
    <mesher id="rings" name="Rings" description="Rings of cells round the one hole of a face."
        class="com.example.rings.RingMesher"/>
  </extension>
  <extension point="org.quadrille.io.exporters">
    <exporter id="cell-table" name="Table of cells" extensions="tsv"
        class="com.example.rings.CellTableExporter"/>
  </extension>
  <extension point="org.quadrille.visualization.overlays">
    <overlay id="worst-cell" name="Worst Cell" description="The outline of the worst cell." visible="true"
        class="com.example.rings.WorstCellOverlay"/>
  </extension>
</plugin>
