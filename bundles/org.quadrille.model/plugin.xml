<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.quadrille.io.importers">
    <importer id="quadrille" name="Quadrille document" extensions="quadrille" content="geometry"
        class="org.quadrille.model.internal.DocumentReader"/>
  </extension>

  <extension point="org.quadrille.io.exporters">
    <exporter id="quadrille" name="Quadrille document" extensions="quadrille" content="geometry"
        class="org.quadrille.model.internal.DocumentWriter"/>
  </extension>

  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:quadrille:sketch" class="org.quadrille.model.sketch.SketchPackage"
        genModel="model/sketch.genmodel"/>
  </extension>

  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="quadrille" class="org.quadrille.model.SketchResourceFactory"/>
  </extension>

  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:quadrille:sketch" class="org.quadrille.model.internal.SketchItemProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
            org.eclipse.emf.edit.provider.IStructuredItemContentProvider
            org.eclipse.emf.edit.provider.ITreeItemContentProvider
            org.eclipse.emf.edit.provider.IItemLabelProvider
            org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
</plugin>
