<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.quadrille.rcp.internal.Application"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.quadrille.rcp.application" name="Quadrille">
      <property name="appName" value="Quadrille"/>
      <property name="aboutText" value="Quadrille&#10;&#10;Block-structured, fold-free meshes of quadrilaterals."/>
      <property name="aboutImage" value="icons/logo.svg"/>
      <property name="windowImages" value="icons/window.svg,icons/logo.svg"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.quadrille.rcp.welcome" name="Welcome" icon="platform:/plugin/org.quadrille.model/icons/document.svg"
        class="org.quadrille.rcp.internal.Welcome"/>
    <editorContentTypeBinding contentTypeId="org.quadrille.rcp.outline" editorId="org.quadrille.workbench.editor"/>
  </extension>

  <!-- In an IDE these common extensions belong to other editors. Here they are outlines. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="outline" name="Outline" priority="high"
        file-extensions="svg,obj,off,dat,csv,xml,json,geojson"/>
  </extension>

  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.eclipse.ui.views.ProblemView"/>
    <excludeSources id="org.eclipse.ui.navigator.ProjectExplorer"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.quadrille.rcp.new" name="New Sketch" categoryId="org.quadrille.workbench.commands"/>
    <command id="org.quadrille.rcp.open" name="Open" categoryId="org.quadrille.workbench.commands"/>
    <command id="org.quadrille.rcp.import" name="Import Outline" categoryId="org.quadrille.workbench.commands"/>
    <command id="org.quadrille.rcp.export" name="Export" categoryId="org.quadrille.workbench.commands"/>
    <command id="org.quadrille.rcp.welcome" name="Welcome and Examples" categoryId="org.quadrille.workbench.commands"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.quadrille.rcp.keys" name="Quadrille" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.quadrille.rcp.new" schemeId="org.quadrille.rcp.keys"/>
    <key sequence="M1+O" commandId="org.quadrille.rcp.open" schemeId="org.quadrille.rcp.keys"/>
    <key sequence="M1+I" commandId="org.quadrille.rcp.import" schemeId="org.quadrille.rcp.keys"/>
    <key sequence="M1+E" commandId="org.quadrille.rcp.export" schemeId="org.quadrille.rcp.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.quadrille.rcp.keys"/>
  </extension>

  <!-- An activity that is never on hides the parts of the IDE that are no use for meshing. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.quadrille.rcp.hidden" name="Software development" description="Parts of the IDE">
      <enabledWhen><with variable="org.quadrille.rcp.never"><instanceof value="java.lang.Boolean"/></with></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.quadrille.rcp.hidden"
        pattern="org\.eclipse\.(team|compare|ltk|equinox\.security)[^/]*/.*"/>
    <activityPatternBinding activityId="org.quadrille.rcp.hidden"
        pattern="org\.eclipse\.ui\.(editors|ide)/.*(edit\.text\.goto|TaskList|Bookmark|AllMarkers).*"/>
  </extension>
</plugin>
