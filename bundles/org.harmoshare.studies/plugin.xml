<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.harmoshare.core.calculations">
    <calculation id="org.harmoshare.studies.network.NetworkResult" class="org.harmoshare.studies.network.NetworkCalculation"/>
    <calculation id="org.harmoshare.core.compliance.Compliance" class="org.harmoshare.studies.supply.SupplyCalculation"/>
    <calculation id="org.harmoshare.studies.remedy.Prediction" class="org.harmoshare.studies.remedy.RemedyCalculation"/>
    <calculation id="org.harmoshare.studies.remedy.CutsCalculation$LeastCuts" class="org.harmoshare.studies.remedy.CutsCalculation" onDemand="true"/>
    <calculation id="org.harmoshare.studies.allowance.Allowances" class="org.harmoshare.studies.allowance.AllowanceCalculation" onDemand="true"/>
    <calculation id="org.harmoshare.studies.cost.CostToSplit" class="org.harmoshare.studies.cost.CostToSplitCalculation"/>
    <calculation id="org.harmoshare.studies.cost.CostSplit" class="org.harmoshare.studies.cost.CostCalculation"/>
    <calculation id="org.harmoshare.studies.cost.PoliciesCalculation$Splits" class="org.harmoshare.studies.cost.PoliciesCalculation" onDemand="true"/>
  </extension>

  <extension point="org.harmoshare.report.sections">
    <section id="site" name="The point of common coupling (PCC)" rank="200" class="org.harmoshare.studies.network.SiteSection"/>
    <section id="compliance" name="Compliance" rank="400" class="org.harmoshare.studies.supply.ComplianceSection"/>
    <section id="causes" name="Who causes the distortion" rank="450" class="org.harmoshare.studies.shares.CausesSection"/>
    <section id="remedy" name="Remedy" rank="600" class="org.harmoshare.studies.remedy.RemedySection"/>
    <section id="cost" name="Cost split" rank="700" class="org.harmoshare.studies.cost.CostSection"/>
    <section id="bills" name="Each party's bill" rank="790" annex="true" details="cost causes" class="org.harmoshare.studies.cost.BillsSection"/>
    <section id="network" name="The modelled network" rank="793" annex="true" class="org.harmoshare.studies.network.NetworkSection"/>
    <section id="orders" name="Every order against its limit" rank="794" annex="true" details="compliance" class="org.harmoshare.studies.supply.OrdersSection"/>
    <section id="shares" name="Shares" rank="795" annex="true" details="causes" class="org.harmoshare.studies.shares.SharesSection"/>
    <section id="design" name="The remedy in detail" rank="796" annex="true" details="remedy" class="org.harmoshare.studies.remedy.DesignSection"/>
    <section id="allowances" name="Allowances" rank="797" annex="true" class="org.harmoshare.studies.allowance.AllowancesSection"/>
    <section id="methods" name="Methods" rank="800" annex="true" class="org.harmoshare.studies.shares.MethodsSection"/>
    <section id="provenance" name="How to repeat this study" rank="1000" annex="true" class="org.harmoshare.studies.setup.ProvenanceSection"/>
  </extension>
</plugin>
