<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.quadrille.feature" label="Quadrille" version="1.0.0.qualifier" provider-name="Quadrille">
  <description>Draws or imports a 2D outline and fills it with a block-structured mesh of quadrilaterals.</description>
  <plugin id="org.quadrille.optimization" version="0.0.0"/>
  <plugin id="org.quadrille.geometry" version="0.0.0"/>
  <plugin id="org.quadrille.mesh" version="0.0.0"/>
  <plugin id="org.quadrille.io" version="0.0.0"/>
  <plugin id="org.quadrille.mapping" version="0.0.0"/>
  <plugin id="org.quadrille.medialaxis" version="0.0.0"/>
  <plugin id="org.quadrille.quadmesh" version="0.0.0"/>
  <plugin id="org.quadrille.polyquad" version="0.0.0"/>
  <plugin id="org.quadrille.pipeline" version="0.0.0"/>
  <plugin id="org.quadrille.visualization" version="0.0.0"/>
  <plugin id="org.quadrille.model" version="0.0.0"/>
  <plugin id="org.quadrille.cli" version="0.0.0"/>
  <plugin id="org.quadrille.workbench" version="0.0.0"/>
</feature>
