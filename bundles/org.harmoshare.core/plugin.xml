<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="allocationMethods" name="Allocation methods" schema="schema/allocationMethods.exsd"/>
  <extension-point id="limitSets" name="Limit sets" schema="schema/limitSets.exsd"/>
  <extension-point id="networkFormats" name="Network formats" schema="schema/networkFormats.exsd"/>
  <extension-point id="dialects" name="Dialects" schema="schema/dialects.exsd"/>
  <extension-point id="calculations" name="Calculations" schema="schema/calculations.exsd"/>
</plugin>
