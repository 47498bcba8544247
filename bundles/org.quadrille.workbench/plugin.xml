<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.quadrille.workbench.editor" name="Quadrille Sketch Editor" default="true"
        extensions="quadrille,geo,dxf,poly,wkt,igs,iges,msh"
        icon="platform:/plugin/org.quadrille.model/icons/document.svg"
        class="org.quadrille.workbench.internal.editor.SketchEditor"
        contributorClass="org.quadrille.workbench.internal.editor.Contributor"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.quadrille.workbench.views" name="Quadrille"/>
    <view id="org.quadrille.workbench.quality" name="Quality" category="org.quadrille.workbench.views"
        icon="icons/quality.svg" class="org.quadrille.workbench.internal.views.QualityView"/>
  </extension>

  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.quadrille.workbench.quality"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.quadrille.workbench.perspective" name="Quadrille"
        icon="platform:/plugin/org.quadrille.model/icons/document.svg"
        class="org.quadrille.workbench.internal.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.quadrille.workbench.preferences" name="Quadrille"
        class="org.quadrille.workbench.internal.EditorPreferencePage"/>
  </extension>

  <extension id="problem" name="Quadrille Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <attribute name="x"/>
    <attribute name="y"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.quadrille.workbench.wizards" name="Quadrille"/>
    <wizard id="org.quadrille.workbench.new" name="Sketch" category="org.quadrille.workbench.wizards"
        icon="icons/new.svg" finalPerspective="org.quadrille.workbench.perspective"
        class="org.quadrille.workbench.internal.wizards.NewSketchWizard"/>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.quadrille.workbench.wizards" name="Quadrille"/>
    <wizard id="org.quadrille.workbench.import" name="Outline" category="org.quadrille.workbench.wizards"
        icon="icons/import.svg" class="org.quadrille.workbench.internal.wizards.ImportWizard"/>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.quadrille.workbench.wizards" name="Quadrille"/>
    <wizard id="org.quadrille.workbench.export" name="Mesh or Outline" category="org.quadrille.workbench.wizards"
        icon="icons/export.svg" class="org.quadrille.workbench.internal.wizards.ExportWizard"/>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertyContributor">
    <propertyContributor contributorId="org.quadrille.workbench.editor"
        labelProvider="org.quadrille.workbench.internal.properties.PropertyPage$Title">
      <propertyCategory category="main"/>
    </propertyContributor>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.quadrille.workbench.editor">
      <propertyTab id="org.quadrille.workbench.tabs.selection" label="Selection" category="main"/>
      <propertyTab id="org.quadrille.workbench.tabs.mesh" label="Mesh" category="main"
          afterTab="org.quadrille.workbench.tabs.selection"/>
      <propertyTab id="org.quadrille.workbench.tabs.rules" label="Rules" category="main"
          afterTab="org.quadrille.workbench.tabs.mesh"/>
    </propertyTabs>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.quadrille.workbench.editor">
      <propertySection id="org.quadrille.workbench.sections.selection" tab="org.quadrille.workbench.tabs.selection"
          class="org.quadrille.workbench.internal.properties.Tab:selection"
          filter="org.quadrille.workbench.internal.properties.Tab$SelectionFilter"/>
      <propertySection id="org.quadrille.workbench.sections.mesh" tab="org.quadrille.workbench.tabs.mesh"
          class="org.quadrille.workbench.internal.properties.Tab:mesh">
        <input type="org.eclipse.gef.EditPart"/>
      </propertySection>
      <propertySection id="org.quadrille.workbench.sections.rules" tab="org.quadrille.workbench.tabs.rules"
          class="org.quadrille.workbench.internal.properties.Tab:rules">
        <input type="org.eclipse.gef.EditPart"/>
      </propertySection>
    </propertySections>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.quadrille.workbench.commands" name="Quadrille"/>
    <command id="org.quadrille.workbench.mesh" name="Mesh" categoryId="org.quadrille.workbench.commands"
        description="Meshes the document"
        defaultHandler="org.quadrille.workbench.internal.editor.Commands"/>
    <command id="org.quadrille.workbench.cancel" name="Cancel Meshing" categoryId="org.quadrille.workbench.commands"
        description="Stops the mesher"
        defaultHandler="org.quadrille.workbench.internal.editor.Commands"/>
    <command id="org.quadrille.workbench.worstCell" name="Go to Worst Cell" categoryId="org.quadrille.workbench.commands"
        description="Selects the worst cell and zooms to it"
        defaultHandler="org.quadrille.workbench.internal.editor.Commands"/>
    <command id="org.quadrille.workbench.export" name="Export…" categoryId="org.quadrille.workbench.commands"
        description="Writes the mesh or the outline to a file"
        defaultHandler="org.quadrille.workbench.internal.editor.Commands"/>
    <command id="org.quadrille.workbench.fit" name="Fit" categoryId="org.quadrille.workbench.commands"
        description="Shows the whole sketch"
        defaultHandler="org.quadrille.workbench.internal.editor.Commands"/>
    <command id="org.quadrille.workbench.zoomIn" name="Zoom In" categoryId="org.quadrille.workbench.commands"
        description="Magnifies the middle of the view"
        defaultHandler="org.quadrille.workbench.internal.editor.Commands"/>
    <command id="org.quadrille.workbench.zoomOut" name="Zoom Out" categoryId="org.quadrille.workbench.commands"
        description="Shows more of the sketch"
        defaultHandler="org.quadrille.workbench.internal.editor.Commands"/>
    <command id="org.quadrille.workbench.space" name="Switch 2D/3D" categoryId="org.quadrille.workbench.commands"
        description="Switches between the sketch and its surface mesh"
        defaultHandler="org.quadrille.workbench.internal.editor.Commands"/>
    <command id="org.quadrille.workbench.layers" name="Layers" categoryId="org.quadrille.workbench.commands"
        description="Chooses what is drawn of the mesh"
        defaultHandler="org.quadrille.workbench.internal.editor.Commands"/>
    <command id="org.quadrille.workbench.snap" name="Snap" categoryId="org.quadrille.workbench.commands"
        description="Snaps to points, edges and the grid"
        defaultHandler="org.quadrille.workbench.internal.editor.Commands"/>
    <command id="org.quadrille.workbench.livePreview" name="Live Preview" categoryId="org.quadrille.workbench.commands"
        description="Shows at once when the Coons map of a four-sided region folds"
        defaultHandler="org.quadrille.workbench.internal.editor.Commands"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.quadrille.workbench.mesh" icon="icons/mesh.svg"/>
    <image commandId="org.quadrille.workbench.worstCell" icon="icons/worst.svg"/>
    <image commandId="org.quadrille.workbench.export" icon="icons/export.svg"/>
    <image commandId="org.quadrille.workbench.fit" icon="icons/fit.svg"/>
    <image commandId="org.quadrille.workbench.zoomIn" icon="icons/zoom-in.svg"/>
    <image commandId="org.quadrille.workbench.zoomOut" icon="icons/zoom-out.svg"/>
    <image commandId="org.quadrille.workbench.space" icon="icons/space.svg"/>
    <image commandId="org.quadrille.workbench.layers" icon="icons/layers.svg"/>
    <image commandId="org.quadrille.workbench.snap" icon="icons/snap.svg"/>
    <image commandId="org.quadrille.workbench.livePreview" icon="icons/live.svg"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.quadrille.workbench.context" name="Editing a Sketch" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+R" commandId="org.quadrille.workbench.mesh" contextId="org.quadrille.workbench.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+G" commandId="org.quadrille.workbench.worstCell" contextId="org.quadrille.workbench.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+0" commandId="org.quadrille.workbench.fit" contextId="org.quadrille.workbench.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+=" commandId="org.quadrille.workbench.zoomIn" contextId="org.quadrille.workbench.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+-" commandId="org.quadrille.workbench.zoomOut" contextId="org.quadrille.workbench.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.quadrille.workbench.editing">
      <or>
        <with variable="activeWorkbenchWindow.activePerspective">
          <equals value="org.quadrille.workbench.perspective"/>
        </with>
        <with variable="activeEditorId"><equals value="org.quadrille.workbench.editor"/></with>
      </or>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.quadrille.workbench.menus.view" label="View" mnemonic="V">
        <visibleWhen><reference definitionId="org.quadrille.workbench.editing"/></visibleWhen>
        <command commandId="org.quadrille.workbench.fit"/>
        <command commandId="org.quadrille.workbench.zoomIn"/>
        <command commandId="org.quadrille.workbench.zoomOut"/>
        <command commandId="org.quadrille.workbench.space"/>
        <separator name="org.quadrille.workbench.view4" visible="true"/>
        <menu id="org.quadrille.workbench.menus.layers" label="Layers" icon="icons/layers.svg">
          <dynamic id="org.quadrille.workbench.layerItems" class="org.quadrille.workbench.internal.editor.LayerMenu"/>
        </menu>
        <command commandId="org.quadrille.workbench.snap" style="toggle"/>
        <command commandId="org.quadrille.workbench.livePreview" style="toggle"/>
      </menu>
      <menu id="org.quadrille.workbench.menus.mesh" label="Mesh" mnemonic="M">
        <visibleWhen><reference definitionId="org.quadrille.workbench.editing"/></visibleWhen>
        <command commandId="org.quadrille.workbench.mesh"/>
        <command commandId="org.quadrille.workbench.cancel"/>
        <separator name="org.quadrille.workbench.mesh2" visible="true"/>
        <command commandId="org.quadrille.workbench.worstCell"/>
        <command commandId="org.quadrille.workbench.export"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.quadrille.workbench.toolbar" label="Quadrille">
        <command commandId="org.quadrille.workbench.mesh" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.quadrille.workbench.editing"/></visibleWhen>
        </command>
        <command commandId="org.quadrille.workbench.export">
          <visibleWhen><reference definitionId="org.quadrille.workbench.editing"/></visibleWhen>
        </command>
        <command commandId="org.quadrille.workbench.worstCell">
          <visibleWhen><reference definitionId="org.quadrille.workbench.editing"/></visibleWhen>
        </command>
        <separator name="org.quadrille.workbench.tools2" visible="true"/>
        <command commandId="org.quadrille.workbench.fit">
          <visibleWhen><reference definitionId="org.quadrille.workbench.editing"/></visibleWhen>
        </command>
        <command commandId="org.quadrille.workbench.zoomIn">
          <visibleWhen><reference definitionId="org.quadrille.workbench.editing"/></visibleWhen>
        </command>
        <command commandId="org.quadrille.workbench.zoomOut">
          <visibleWhen><reference definitionId="org.quadrille.workbench.editing"/></visibleWhen>
        </command>
        <command commandId="org.quadrille.workbench.space">
          <visibleWhen><reference definitionId="org.quadrille.workbench.editing"/></visibleWhen>
        </command>
        <separator name="org.quadrille.workbench.tools7" visible="true"/>
        <command commandId="org.quadrille.workbench.layers">
          <visibleWhen><reference definitionId="org.quadrille.workbench.editing"/></visibleWhen>
        </command>
        <command commandId="org.quadrille.workbench.snap" style="toggle">
          <visibleWhen><reference definitionId="org.quadrille.workbench.editing"/></visibleWhen>
        </command>
        <command commandId="org.quadrille.workbench.livePreview" style="toggle">
          <visibleWhen><reference definitionId="org.quadrille.workbench.editing"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.quadrille.workbench.quality">
      <command commandId="org.quadrille.workbench.worstCell"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.quadrille.workbench.editor?after=additions">
      <command commandId="org.quadrille.workbench.mesh"/>
      <command commandId="org.quadrille.workbench.fit"/>
    </menuContribution>
  </extension>
</plugin>
