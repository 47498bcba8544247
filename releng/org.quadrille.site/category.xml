<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="quadrille" label="Quadrille"/>
  <feature id="org.quadrille.feature"><category name="quadrille"/></feature>

  <!-- Libraries that an Eclipse IDE may lack. GEF comes from the IDE's own release site. -->
  <bundle id="com.google.gson"/>
  <bundle id="org.apache.batik.awt.util"/>
  <bundle id="org.apache.batik.constants"/>
  <bundle id="org.apache.batik.i18n"/>
  <bundle id="org.apache.batik.parser"/>
  <bundle id="org.apache.batik.util"/>
  <bundle id="org.apache.batik.xml"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.locationtech.jts.jts-core"/>
  <bundle id="wrapped.org.ejml.ejml-core"/>
  <bundle id="wrapped.org.ejml.ejml-ddense"/>
  <bundle id="wrapped.org.ejml.ejml-dsparse"/>
  <bundle id="wrapped.xml-apis-ext"/>

  <!-- With these, a plug-in for the headless bundles builds against this site alone. -->
  <bundle id="org.eclipse.equinox.common"/>
  <bundle id="org.eclipse.equinox.registry"/>
  <bundle id="org.eclipse.jdt.annotation"/>
  <bundle id="org.eclipse.osgi"/>
</site>
