<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="sections" name="Report sections" schema="schema/sections.exsd"/>

  <extension point="org.harmoshare.report.sections">
    <section id="finding" rank="100" front="true" class="org.harmoshare.report.internal.sections.FindingSection"/>
    <section id="site" name="The point of common coupling (PCC)" rank="200" class="org.harmoshare.report.internal.sections.SiteSection"/>
    <section id="compliance" name="Compliance" rank="400" class="org.harmoshare.report.internal.sections.ComplianceSection"/>
    <section id="causes" name="Who causes the distortion" rank="450" class="org.harmoshare.report.internal.sections.CausesSection"/>
    <section id="remedy" name="Remedy" rank="600" class="org.harmoshare.report.internal.sections.RemedySection"/>
    <section id="cost" name="Cost split" rank="700" class="org.harmoshare.report.internal.sections.CostSection"/>
    <section id="conclusion" name="The consultant's conclusion" rank="780" class="org.harmoshare.report.internal.sections.ConclusionSection"/>
    <section id="bills" name="Each party's bill" rank="790" annex="true" details="cost causes" class="org.harmoshare.report.internal.annexes.BillsSection"/>
    <section id="measurements" name="Measurements" rank="792" annex="true" class="org.harmoshare.report.internal.annexes.MeasurementsSection"/>
    <section id="network" name="The modelled network" rank="793" annex="true" class="org.harmoshare.report.internal.annexes.NetworkSection"/>
    <section id="orders" name="Every order against its limit" rank="794" annex="true" details="compliance" class="org.harmoshare.report.internal.annexes.OrdersSection"/>
    <section id="shares" name="Shares" rank="795" annex="true" details="causes" class="org.harmoshare.report.internal.annexes.SharesSection"/>
    <section id="design" name="The remedy in detail" rank="796" annex="true" details="remedy" class="org.harmoshare.report.internal.annexes.DesignSection"/>
    <section id="allowances" name="Allowances" rank="797" annex="true" class="org.harmoshare.report.internal.annexes.AllowancesSection"/>
    <section id="methods" name="Methods" rank="800" annex="true" class="org.harmoshare.report.internal.annexes.MethodsSection"/>
    <section id="warnings" name="Warnings" rank="900" annex="true" class="org.harmoshare.report.internal.annexes.WarningsSection"/>
    <section id="provenance" name="How to repeat this study" rank="1000" annex="true" class="org.harmoshare.report.internal.annexes.ProvenanceSection"/>
  </extension>
</plugin>
