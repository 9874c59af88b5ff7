<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.pulsearray.editor.project" name="Project" class="org.pulsearray.editor.parts.ProjectEditor"/>
  </extension>
</plugin>
