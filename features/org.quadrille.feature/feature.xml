<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.quadrille.feature" label="Quadrille" version="1.0.0.qualifier" provider-name="Quadrille">
  <description>Draws or imports a 2D outline and fills it with a block-structured mesh of quadrilaterals.</description>
</feature>
