<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.harmoshare.engine.feature" label="HarmoShare Engine" version="1.1.0.qualifier" provider-name="HarmoShare">
  <description>Importers, allocation methods and the command line. Needs no display.</description>
  <plugin id="org.harmoshare.base" version="0.0.0"/>
  <plugin id="org.harmoshare.signal" version="0.0.0"/>
  <plugin id="org.harmoshare.model" version="0.0.0"/>
  <plugin id="org.harmoshare.network" version="0.0.0"/>
  <plugin id="org.harmoshare.core" version="0.0.0"/>
  <plugin id="org.harmoshare.importers" version="0.0.0"/>
  <plugin id="org.harmoshare.methods" version="0.0.0"/>
  <plugin id="org.harmoshare.limits" version="0.0.0"/>
  <plugin id="org.harmoshare.charts" version="0.0.0"/>
  <plugin id="org.harmoshare.report" version="0.0.0"/>
  <plugin id="org.harmoshare.studies" version="0.0.0"/>
  <plugin id="org.harmoshare.cli" version="0.0.0"/>
  <!-- So that a plug-in builds and is tested against an installation alone. -->
  <plugin id="org.harmoshare.testkit" version="0.0.0"/>
  <plugin id="org.jspecify.jspecify" version="0.0.0"/>
  <!-- Needed at run time, though no manifest requires them. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-collections4" version="0.0.0"/>
  <plugin id="org.apache.logging.log4j.api" version="0.0.0"/>
  <plugin id="wrapped.com.zaxxer.SparseBitSet" version="0.0.0"/>
</feature>
