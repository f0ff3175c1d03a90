<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.harmoshare.workbench.feature" label="HarmoShare Workbench" version="1.1.0.qualifier" provider-name="HarmoShare">
  <description>The desktop application.</description>
  <plugin id="org.harmoshare.ui" version="0.0.0"/>
  <plugin id="org.harmoshare.viewers" version="0.0.0"/>
  <!-- Needed at run time, though no manifest requires them. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics.commons" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
