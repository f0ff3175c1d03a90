<?xml version="1.0" encoding="UTF-8"?>
<!-- The update site, which is all that a plug-in needs to build and to test. -->
<site>
  <feature id="org.harmoshare.engine.feature"><category name="harmoshare"/></feature>
  <feature id="org.harmoshare.workbench.feature"><category name="harmoshare"/></feature>
  <bundle id="org.harmoshare.testkit"><category name="harmoshare"/></bundle>
  <category-def name="harmoshare" label="HarmoShare"/>
</site>
