<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pulsearray.core.feature" label="PulseArray Core" version="1.0.0.qualifier" provider-name="PulseArray">
  <description>The model, the solvers and the command line.</description>
  <!-- Commands load these bundles and no others, so the list must hold all that they require. -->
  <plugin id="org.pulsearray.model" version="0.0.0"/>
  <plugin id="org.pulsearray.solver.api" version="0.0.0"/>
  <plugin id="org.pulsearray.solver" version="0.0.0"/>
  <plugin id="org.pulsearray.thinwire" version="0.0.0"/>
  <plugin id="org.pulsearray.solver.nec" version="0.0.0"/>
  <plugin id="org.pulsearray.design" version="0.0.0"/>
  <plugin id="org.pulsearray.solving" version="0.0.0"/>
  <plugin id="org.pulsearray.results" version="0.0.0"/>
  <plugin id="org.pulsearray.study" version="0.0.0"/>
  <plugin id="org.pulsearray.plot" version="0.0.0"/>
  <plugin id="org.pulsearray.exchange" version="0.0.0"/>
  <plugin id="org.pulsearray.cli" version="0.0.0"/>
  <plugin id="org.pulsearray.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.core.contenttype" version="0.0.0"/>
  <plugin id="org.eclipse.core.jobs" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.app" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.common" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.preferences" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.registry" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.osgi.service.component" version="0.0.0"/>
  <plugin id="org.osgi.service.prefs" version="0.0.0"/>
  <plugin id="org.osgi.util.function" version="0.0.0"/>
  <plugin id="org.osgi.util.promise" version="0.0.0"/>
  <plugin id="org.eclipse.emf.common" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
  <plugin id="com.google.gson" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-csv" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.pdfbox" version="0.0.0"/>
  <plugin id="org.apache.pdfbox.io" version="0.0.0"/>
  <plugin id="org.apache.pdfbox.fontbox" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-logging" version="0.0.0"/>
</feature>
