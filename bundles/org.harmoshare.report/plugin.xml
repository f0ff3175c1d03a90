<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="sections" name="Report sections" schema="schema/sections.exsd"/>

  <extension point="org.harmoshare.report.sections">
    <section id="finding" rank="100" front="true" class="org.harmoshare.report.internal.sections.FindingSection"/>
    <section id="conclusion" name="The consultant's conclusion" rank="780" class="org.harmoshare.report.internal.sections.ConclusionSection"/>
    <section id="measurements" name="Measurements" rank="792" annex="true" class="org.harmoshare.report.internal.annexes.MeasurementsSection"/>
    <section id="warnings" name="Warnings" rank="900" annex="true" class="org.harmoshare.report.internal.annexes.WarningsSection"/>
  </extension>
</plugin>
