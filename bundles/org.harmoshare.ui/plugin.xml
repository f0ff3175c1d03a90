<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="viewers" name="Viewers" schema="schema/viewers.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.harmoshare.ui.internal.app.WorkbenchApplication"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.harmoshare.ui.application" name="HarmoShare">
      <property name="appName" value="HarmoShare"/>
      <property name="windowImages" value="icons/app-16.png,icons/app-32.png,icons/app-48.png,icons/app-128.png,icons/app-256.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.harmoshare.ui.perspective" name="HarmoShare" fixed="true" class="org.harmoshare.ui.internal.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.harmoshare.ui.projects" name="Projects" icon="icons/project.png" class="org.harmoshare.ui.internal.projects.ProjectsView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.harmoshare.ui.caseEditor" name="Case" icon="icons/case.png" class="org.harmoshare.ui.internal.editor.CaseEditor"/>
    <editor id="org.harmoshare.ui.recording" name="Recording" icon="icons/recording.png" class="org.harmoshare.ui.internal.recording.RecordingEditor"/>
    <editor id="org.harmoshare.ui.welcome" name="Welcome" icon="icons/welcome.png" class="org.harmoshare.ui.internal.app.WelcomePage"/>
    <editor id="org.harmoshare.ui.overview" name="All cases" icon="icons/overview.png" class="org.harmoshare.ui.internal.projects.CasesOverview"/>
  </extension>
</plugin>
