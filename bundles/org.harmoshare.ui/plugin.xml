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
  <extension point="org.eclipse.ui.commands">
    <command id="org.harmoshare.ui.newProject" name="New project…"/>
    <command id="org.harmoshare.ui.newCase" name="New case…"/>
    <command id="org.harmoshare.ui.openCase" name="Open a case file…"/>
    <command id="org.harmoshare.ui.openRecording" name="Open a recording…"/>
    <command id="org.harmoshare.ui.importRecording" name="Import a recording…"/>
    <command id="org.harmoshare.ui.importNetwork" name="Import a network…"/>
    <command id="org.harmoshare.ui.report" name="Report…"/>
    <command id="org.harmoshare.ui.reportOnProject" name="Report on the project…"/>
    <command id="org.harmoshare.ui.exportImpedances" name="Export the impedances…"/>
    <command id="org.harmoshare.ui.exportSeries" name="Export the values over time…"/>
    <command id="org.harmoshare.ui.save" name="Save"/>
    <command id="org.harmoshare.ui.saveAs" name="Save as…"/>
    <command id="org.harmoshare.ui.close" name="Close"/>
    <command id="org.harmoshare.ui.importProject" name="Import project…"/>
    <command id="org.harmoshare.ui.exportProject" name="Export project…"/>
    <command id="org.harmoshare.ui.quit" name="Quit"/>
    <command id="org.harmoshare.ui.undo" name="Undo"/>
    <command id="org.harmoshare.ui.redo" name="Redo"/>
    <command id="org.harmoshare.ui.restore" name="Restore the deleted file"/>
    <command id="org.harmoshare.ui.allCases" name="All cases"/>
    <command id="org.harmoshare.ui.welcome" name="Welcome"/>
    <command id="org.harmoshare.ui.english" name="English"/>
    <command id="org.harmoshare.ui.portuguese" name="Português (Brasil)"/>
    <command id="org.harmoshare.ui.help" name="Help on this page"/>
    <command id="org.harmoshare.ui.manual" name="Manual"/>
    <command id="org.harmoshare.ui.tutorial" name="Tutorial"/>
    <command id="org.harmoshare.ui.glossary" name="Glossary"/>
    <command id="org.harmoshare.ui.installPlugin" name="Install a plug-in…"/>
    <command id="org.harmoshare.ui.addedPlugins" name="Added plug-ins…"/>
    <command id="org.harmoshare.ui.about" name="About HarmoShare"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.harmoshare.ui.newProject" icon="icons/project.png"/>
    <image commandId="org.harmoshare.ui.newCase" icon="icons/case.png"/>
    <image commandId="org.harmoshare.ui.importRecording" icon="icons/recording.png"/>
    <image commandId="org.harmoshare.ui.report" icon="icons/report.png"/>
    <image commandId="org.harmoshare.ui.save" icon="icons/save.png"/>
    <image commandId="org.harmoshare.ui.undo" icon="icons/undo.png"/>
    <image commandId="org.harmoshare.ui.redo" icon="icons/redo.png"/>
    <image commandId="org.harmoshare.ui.allCases" icon="icons/overview.png"/>
  </extension>
  <!-- A scheme with no parent, since the platform's own keys are those of an IDE. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.harmoshare.ui.keys" name="HarmoShare"/>
    <key sequence="M1+M2+N" commandId="org.harmoshare.ui.newProject" schemeId="org.harmoshare.ui.keys"/>
    <key sequence="M1+N" commandId="org.harmoshare.ui.newCase" schemeId="org.harmoshare.ui.keys"/>
    <key sequence="M1+O" commandId="org.harmoshare.ui.openCase" schemeId="org.harmoshare.ui.keys"/>
    <key sequence="M1+I" commandId="org.harmoshare.ui.importRecording" schemeId="org.harmoshare.ui.keys"/>
    <key sequence="M1+R" commandId="org.harmoshare.ui.report" schemeId="org.harmoshare.ui.keys"/>
    <key sequence="M1+S" commandId="org.harmoshare.ui.save" schemeId="org.harmoshare.ui.keys"/>
    <key sequence="M1+M2+S" commandId="org.harmoshare.ui.saveAs" schemeId="org.harmoshare.ui.keys"/>
    <key sequence="M1+W" commandId="org.harmoshare.ui.close" schemeId="org.harmoshare.ui.keys"/>
    <key sequence="M1+Q" commandId="org.harmoshare.ui.quit" schemeId="org.harmoshare.ui.keys"/>
    <key sequence="M1+Z" commandId="org.harmoshare.ui.undo" schemeId="org.harmoshare.ui.keys"/>
    <key sequence="M1+Y" commandId="org.harmoshare.ui.redo" schemeId="org.harmoshare.ui.keys"/>
    <key sequence="F1" commandId="org.harmoshare.ui.help" schemeId="org.harmoshare.ui.keys"/>
    <key sequence="M1+L" commandId="org.harmoshare.ui.allCases" schemeId="org.harmoshare.ui.keys"/>
  </extension>
</plugin>
