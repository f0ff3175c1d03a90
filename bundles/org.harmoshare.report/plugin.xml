<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="sections" name="Report sections" schema="schema/sections.exsd"/>

  <extension point="org.harmoshare.report.sections">
    <section id="finding" rank="100" front="true" class="org.harmoshare.report.internal.sections.FindingSection"/>
    <section id="site" rank="200" class="org.harmoshare.report.internal.sections.SiteSection"/>
    <section id="measurements" rank="300" class="org.harmoshare.report.internal.sections.MeasurementsSection"/>
    <section id="compliance" rank="400" class="org.harmoshare.report.internal.sections.ComplianceSection"/>
    <section id="shares" rank="500" class="org.harmoshare.report.internal.sections.SharesSection"/>
    <section id="remedy" rank="600" class="org.harmoshare.report.internal.sections.RemedySection"/>
    <section id="allowances" rank="650" class="org.harmoshare.report.internal.sections.AllowancesSection"/>
    <section id="cost" rank="700" class="org.harmoshare.report.internal.sections.CostSection"/>
    <section id="methods" rank="800" class="org.harmoshare.report.internal.sections.MethodsSection"/>
    <section id="warnings" rank="900" class="org.harmoshare.report.internal.sections.WarningsSection"/>
    <section id="provenance" rank="1000" class="org.harmoshare.report.internal.sections.ProvenanceSection"/>
  </extension>
</plugin>
