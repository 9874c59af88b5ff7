<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.pulsearray.workbench.WorkbenchApplication"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="PulseArray" application="org.pulsearray.workbench.application">
      <property name="appName" value="PulseArray"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.pulsearray.workbench.perspective" name="PulseArray" class="org.pulsearray.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.pulsearray.importElements" name="Import Elements" defaultHandler="org.pulsearray.editor.imports.ImportElementsHandler"/>
    <command id="org.pulsearray.importWaveform" name="Import Waveform" defaultHandler="org.pulsearray.editor.imports.ImportWaveformHandler"/>
    <command id="org.pulsearray.export" name="Export" defaultHandler="org.pulsearray.editor.imports.ExportHandler"/>
    <command id="org.pulsearray.plugins" name="Plugins" defaultHandler="org.pulsearray.workbench.plugins.PluginsHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.pulsearray.menu.file" label="&amp;File">
        <command commandId="org.pulsearray.importElements" label="Import Elements…"/>
        <command commandId="org.pulsearray.importWaveform" label="Import Waveform…"/>
        <command commandId="org.pulsearray.export" label="Export…"/>
        <separator name="export"/>
      </menu>
      <menu id="org.pulsearray.menu.analysis" label="&amp;Analysis">
        <separator name="additions"/>
      </menu>
      <menu id="org.pulsearray.menu.help" label="&amp;Help">
        <command commandId="org.pulsearray.plugins" label="Plugins…"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
