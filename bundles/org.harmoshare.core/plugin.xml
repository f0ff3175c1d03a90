<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="allocationMethods" name="Allocation methods" schema="schema/allocationMethods.exsd"/>
  <extension-point id="limitSets" name="Limit sets" schema="schema/limitSets.exsd"/>
  <extension-point id="networkFormats" name="Network formats" schema="schema/networkFormats.exsd"/>
  <extension-point id="dialects" name="Dialects" schema="schema/dialects.exsd"/>
  <extension-point id="calculations" name="Calculations" schema="schema/calculations.exsd"/>
  <extension-point id="sharedParameters" name="Shared parameters" schema="schema/sharedParameters.exsd"/>

  <extension point="org.harmoshare.core.sharedParameters">
    <!-- Facts about the site, which a method asks for with <siteFacts>. -->
    <group id="test-bank">
      <parameter name="capacitor" label="Capacitor bank" type="capacitor" required="true">The bank's three-phase rating at its line-to-line voltage, or its capacitance per phase of the equivalent star, with the percentage of any detuning reactor. It is not needed if the bank's own current is metered.</parameter>
      <parameter name="probe-includes-capacitor" label="Probe that includes the bank" type="party" required="true">Whether the bank's current passes through a party's probe. With several parties, give that party's name. A wrong answer moves its voltage share by 100 points.</parameter>
      <parameter name="bank-connection" label="Bank connection" type="choice" choices="earthed-star,delta">Whether the bank carries zero sequence. An isolated star counts as a delta.</parameter>
    </group>
    <group id="bank-beside-impedances">
      <parameter name="capacitor" label="Capacitor bank" type="capacitor">For a trend in which a bank is switched: the rating of a step. The impedances that are given are then those with it off.</parameter>
      <parameter name="probe-includes-capacitor" label="Probe that includes the bank" type="party">The party through whose probe that bank's current passes. Default: none.</parameter>
      <parameter name="bank-connection" label="Bank connection" type="choice" choices="earthed-star,delta">Whether the bank carries zero sequence. An isolated star counts as a delta.</parameter>
    </group>
    <group id="bank-behind-probe">
      <parameter name="capacitor" label="Capacitor bank" type="capacitor">The rating of one step of the switched bank. It is needed only if the bank is behind a probe.</parameter>
      <parameter name="probe-includes-capacitor" label="Probe that includes the bank" type="party" default="false">The party whose probe the switched bank is behind, if any.</parameter>
      <parameter name="bank-connection" label="Bank connection" type="choice" choices="earthed-star,delta">Whether the bank carries zero sequence. An isolated star counts as a delta.</parameter>
    </group>
    <group id="plant-banks">
      <parameter name="capacitors" label="Plants' capacitors" type="plant-banks">What each party, and the rest, has in service, and the percentage of any detuning reactor. Default: those of the case's network, or else not known.</parameter>
    </group>

    <!-- It is the engine that sorts a trend's readings and works out the intervals, so it adds these itself. -->
    <group id="bank-current" for="bank">
      <parameter name="bank-current" label="The bank's own current" type="text">The channels that meter the switched bank alone, such as Ia,Ib,Ic. Its rating and its switchings are then measured, and need not be stated.</parameter>
    </group>
    <group id="bank-state" for="bank,trends">
      <parameter name="bank-state" label="When the bank is on" type="bank-state" default="unknown">The status channel of a bank that is switched or, for a trend, its times, such as 07:00-22:00 or Mon-Fri 07:00-22:00. If you do not know, HarmoShare looks for the switchings in the voltage.</parameter>
    </group>
    <group id="transformers" for="captures,trends">
      <parameter name="transformer-class" label="Transformer class" type="tolerance" unit="%" default="0.5">The accuracy class of the instrument transformers or probes; 0 for simulated data.</parameter>
    </group>
    <group id="bank-tolerance" for="bank">
      <parameter name="capacitor-tolerance" label="Bank tolerance" type="tolerance" unit="%" default="5%">How far the true capacitance may be from the stated one.</parameter>
    </group>
    <group id="impedance-tolerance" for="impedances">
      <parameter name="impedance-tolerance" label="Impedance tolerance" type="tolerance" unit="%" default="10%">How far the true impedances may be from the given ones.</parameter>
    </group>
    <group id="channels" for="captures,trends">
      <parameter name="channel-delay" label="Channel delay" type="delay" unit="s" default="1us">The most by which a current lags or leads the voltage in the recorder. One that samples its channels in turn has 20 to 100 µs.</parameter>
      <parameter name="transformer-response" label="Transformer response" type="tolerance" unit="%" default="0.5%">The error in gain, and in crad of angle, that each channel may reach at order 13.</parameter>
    </group>
    <!-- An impedance that is measured from the trend itself has the voltage's error, which cancels. -->
    <group id="voltage-response" for="captures,impedances">
      <parameter name="voltage-transformer-response" label="Voltage transformer response" type="tolerance" unit="%">The further error of the voltage transformers at order 13. Above 1 kV it is 8 %, unless the response of each channel is stated. Give 0 for voltage dividers.</parameter>
    </group>
    <group id="recorder" for="captures,trends">
      <parameter name="instrument-distortion" label="Instruments' own harmonics" type="tolerance" unit="%" default="0.05%">The most that a channel itself makes at order 3, in percent of its fundamental; far less at higher orders. A transformer for high voltage may make 0.5 %.</parameter>
      <parameter name="phases" label="Phases of the supply" type="choice" choices="1,3">Give 1 for a single-phase supply, where no other phase acts on the one that is metered.</parameter>
    </group>
  </extension>
</plugin>
