<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quadrille.mesh.meshers">
    <mesher id="auto" name="Automatic" class="org.quadrille.quadmesh.internal.AutoMesher"
        description="Tries several methods and keeps the best mesh."/>
    <mesher id="field" name="Cross field" class="org.quadrille.quadmesh.internal.FieldMesher"
        description="Cuts along the lines of a smooth cross field."/>
    <mesher id="looping" name="Looping" class="org.quadrille.quadmesh.internal.LoopingMesher"
        description="Splits the region again and again. Robust, with more singular vertices."/>
    <mesher id="medial" name="Medial axis" class="org.quadrille.quadmesh.internal.MedialMesher"
        description="Cuts at concave corners and across the medial axis."/>
  </extension>
</plugin>
