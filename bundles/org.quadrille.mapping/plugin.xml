<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quadrille.mesh.meshers">
    <mesher id="coons" name="Coons map" class="org.quadrille.mapping.internal.coons.CoonsMesher"
        description="One grid on the Coons map of a four-sided region, if that map is proven regular."/>
    <mesher id="bezier" name="Bézier patch" class="org.quadrille.mapping.internal.bezier.BezierMesher"
        description="One grid on a four-sided region, from a patch that is optimised until it is proven regular."/>
    <mesher id="gregory" name="Gregory grid" class="org.quadrille.mapping.internal.gregory.GregoryMesher"
        description="One block for each corner of a region with three or more sides, round one centre."/>
  </extension>
</plugin>
