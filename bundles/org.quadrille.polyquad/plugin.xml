<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quadrille.mesh.meshers">
    <mesher id="polyquad" name="PolyQuad" class="org.quadrille.polyquad.internal.PolyQuadMesher"
        description="Deforms the region until its sides take a few directions, meshes that, and maps the mesh back."/>
    <mesher id="polyquad-looping" name="PolyQuad with looping" class="org.quadrille.polyquad.internal.PolyQuadLoopingMesher"
        description="The PolyQuad deformation in front of the looping mesher."/>
  </extension>
</plugin>
