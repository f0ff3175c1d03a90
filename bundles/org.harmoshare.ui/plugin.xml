<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.harmoshare.ui.internal.app.WorkbenchApplication"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.harmoshare.ui.application" name="HarmoShare">
      <property name="appName" value="HarmoShare"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.harmoshare.ui.perspective" name="HarmoShare" class="org.harmoshare.ui.internal.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.harmoshare.ui.caseEditor" name="Case" class="org.harmoshare.ui.internal.editor.CaseEditor"/>
  </extension>
</plugin>
