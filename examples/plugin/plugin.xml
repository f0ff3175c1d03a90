<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.harmoshare.core.allocationMethods">
    <method id="power-direction" name="Power direction" class="com.example.direction.PowerDirection">
      <description>Names whoever sends harmonic active power into the PCC, as many meters do.</description>
      <input role="measurement">The PCC voltage and each party's current.</input>
      <parameter name="dead-band" label="Dead band" type="quantity" unit="W" default="0.001W">An order in which less power than this flows is undetermined.</parameter>
      <assumption>The side that sends out active power at an order is the one that causes it.</assumption>
      <caveat>The direction follows the angle between the sources, and often names the wrong side. It is a comparison, never a verdict.</caveat>
      <literature>For a method that does not share this fault: W. Xu and Y. Liu, "A method for determining customer and utility harmonic contributions at the point of common coupling", IEEE Transactions on Power Delivery 15(2), 2000.</literature>
    </method>
  </extension>

  <extension point="org.harmoshare.core.importers">
    <importer id="snapshot" name="Harmonic snapshot" extensions="snap" class="com.example.direction.SnapshotImporter">
      <description>A line for each order: volts, degrees, amperes, degrees.</description>
    </importer>
  </extension>

  <extension point="org.harmoshare.core.limitSets">
    <limitSet id="in-house" file="sets/in-house.limits"/>
  </extension>

  <extension point="org.harmoshare.report.sections">
    <section id="harmonic-power" class="com.example.direction.PowerSection"/>
  </extension>

  <extension point="org.harmoshare.ui.viewers">
    <viewer id="harmonic-power" name="Harmonic power" class="com.example.direction.PowerViewer"/>
  </extension>
</plugin>
