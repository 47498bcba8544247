<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="overlays" name="Overlays" schema="schema/overlays.exsd"/>
  <extension point="org.quadrille.visualization.overlays">
    <overlay id="quality" name="Quality" rank="10" visible="true"
        description="Cells coloured by their scaled Jacobian."
        class="org.quadrille.visualization.internal.QualityOverlay"/>
    <overlay id="jacobian" name="Jacobian" rank="20"
        description="The determinant of each cell's map, relative to the largest."
        class="org.quadrille.visualization.internal.JacobianOverlay"/>
    <overlay id="block-colours" name="Block Colours" rank="30"
        description="Each structured block in a colour of its own."
        class="org.quadrille.visualization.internal.BlockColourOverlay"/>
    <overlay id="mesh" name="Mesh" rank="40" visible="true"
        description="The edges of the cells."
        class="org.quadrille.visualization.internal.GridOverlay"/>
    <overlay id="blocks" name="Blocks" rank="50" visible="true"
        description="The edges of the structured blocks."
        class="org.quadrille.visualization.internal.BlockOverlay"/>
    <overlay id="medial-axis" name="Medial Axis" rank="60"
        description="The medial axis that guided the cuts."
        class="org.quadrille.visualization.internal.FigureOverlay$MedialAxis"/>
    <overlay id="control-net" name="Control Net" rank="70"
        description="The control points of the certified patches."
        class="org.quadrille.visualization.internal.ControlNetOverlay"/>
    <overlay id="polyquad" name="PolyQuad Domain" rank="80"
        description="The region as PolyQuad deformed it."
        class="org.quadrille.visualization.internal.FigureOverlay$Deformed"/>
    <overlay id="singular" name="Singular Vertices" rank="90" visible="true"
        description="Inner vertices with fewer (red) or more (blue) than four cells."
        class="org.quadrille.visualization.internal.SingularOverlay"/>
  </extension>
  <extension point="org.quadrille.io.exporters">
    <exporter id="svg" name="SVG picture" extensions="svg" content="mesh"
        class="org.quadrille.visualization.internal.SvgWriter"/>
    <exporter id="png" name="PNG picture" extensions="png" content="mesh"
        class="org.quadrille.visualization.internal.PngWriter"/>
  </extension>
</plugin>
