<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.harmoshare.core.allocationMethods">
    <method id="transfer-impedance" name="Transfer impedance" trends="also" class="org.harmoshare.methods.internal.TransferImpedance">
      <description>Voltage shares from meters on different buses of a feeder, which the case's network carries to the PCC.</description>
      <input role="measurement">The PCC voltage, and the voltage and the current at each party's meter, on three phases.</input>
      <parameter name="model-tolerance" label="Tolerance of the network's data" type="tolerance" default="10%">How far the true impedances of the supply, the lines, the transformers and the capacitors may be from the modelled ones.</parameter>
      <suits data="remote-meters" roles="measurement" rank="5" asks="model-tolerance">The meters are on different buses, and the case has the network between them.</suits>
      <assumption>At each order, what lies behind a meter is a Norton source beside the admittance that the model gives it.</assumption>
      <assumption>The network was as it is modelled throughout the measurement, within the stated tolerance.</assumption>
      <caveat>These shares are only as right as the model. The figures show how well it reproduces the measured voltages.</caveat>
      <literature>W. Xu and Y. Liu, "A method for determining customer and utility harmonic contributions at the point of common coupling", IEEE Transactions on Power Delivery 15(2), 2000, with the network's impedance matrix in place of one impedance.</literature>
    </method>
    <method id="superposition" name="Superposition" trends="also" class="org.harmoshare.methods.internal.Superposition">
      <description>Voltage and current shares from one measurement, where the impedances on both sides of the probe are known.</description>
      <input role="measurement">The PCC voltage and each party's current.</input>
      <input role="impedances" kind="impedances" required="false">A table by order with the columns Z_rest and Z_party. Default: the case's network.</input>
      <siteFacts id="bank-beside-impedances"/>
      <suits data="capture" roles="measurement" impedances="true" rank="30">The case has the impedances, so no test is needed.</suits>
      <suits data="trend-with-angles" roles="measurement" impedances="true" rank="12" asks="bank-state,capacitor">The case has the impedances, so no test is needed.</suits>
      <assumption>At each order, each side is a steady Norton source beside a linear impedance.</assumption>
      <assumption>The given impedances are those of the network as it was during the measurement.</assumption>
      <caveat>These shares are only as right as the impedances that were given.</caveat>
      <literature>W. Xu and Y. Liu, "A method for determining customer and utility harmonic contributions at the point of common coupling", IEEE Transactions on Power Delivery 15(2), 2000.</literature>
      <literature>R. V. P. Silva and others, "Estudo sobre o compartilhamento de responsabilidade harmônica entre uma planta fotovoltaica e a rede".</literature>
    </method>

    <method id="capacitor-switching" name="Capacitor switching" trends="also" triedUnasked="false" class="org.harmoshare.methods.internal.CapacitorSwitching">
      <description>Voltage and current shares of any number of parties, from captures before and after a known bank joins the bus. Each order stands alone, as published; for plants with converters, prefer the passive fit.</description>
      <input role="before" required="false">The PCC voltage and each party's current, with the bank off.</input>
      <input role="after" required="false">The same channels, with the bank on.</input>
      <input role="recording" required="false">In place of before and after: one waveform during which the bank is switched, once or more, or a trend with angles over its daily switchings.</input>
      <siteFacts id="test-bank"/>
      <parameter name="alignment" label="Alignment" type="choice" choices="fundamental,clock" default="fundamental">How the captures are put on one time base. Use clock only where they share one.</parameter>
      <parameter name="intervals" label="Intervals" type="text">For one recording: the seconds with the bank off and on, such as 0-1.6/2.2-3.8, with a semicolon between switchings. Default: found.</parameter>
      <siteFacts id="plant-banks"/>
      <suits data="capture-pair" roles="before,after" rank="20" asks="bank-connection,bank-current">Two captures suit a switching test. This is the published formula, which takes each order alone.</suits>
      <suits data="trend-with-angles" roles="recording" rank="17" asks="bank-state,bank-connection">If a bank is switched every day, its switchings measure the impedances.</suits>
      <assumption>No harmonic source and no other impedance changes between the two states.</assumption>
      <assumption>The bank changes each harmonic voltage by much more than the meter's error.</assumption>
      <literature>M. R. Machado Júnior and A. C. dos Santos, "Desenvolvimento de software para compartilhamento de responsabilidades sobre distorções de tensões e correntes harmônicas: proposição de procedimento, análise de sentido físico e estudo de caso".</literature>
    </method>
    <method id="passive-fit" name="Passive fit" triedUnasked="false" class="org.harmoshare.methods.internal.PassiveFit">
      <description>The recommended method for a switching test. One passive circuit for each party is fitted to all orders at once, so that converters whose currents change with the switching do not spoil the shares. It also gives each impedance as a curve.</description>
      <input role="before" required="false">The PCC voltage and each party's current, with the bank off.</input>
      <input role="after" required="false">The same channels, with the bank on.</input>
      <input role="recording" required="false">In place of before and after: one waveform during which the bank is switched, once or more.</input>
      <siteFacts id="test-bank"/>
      <parameter name="alignment" label="Alignment" type="choice" choices="fundamental,clock" default="fundamental">How the captures are put on one time base. Use clock only where they share one.</parameter>
      <parameter name="intervals" label="Intervals" type="text">For one recording: the seconds with the bank off and on, such as 0-1.6/2.2-3.8, with a semicolon between switchings. Default: found.</parameter>
      <siteFacts id="plant-banks"/>
      <suits data="capture-pair" roles="before,after" rank="18" asks="bank-connection,bank-current">Two captures of the same feeders suit a switching test, with a known bank off in one and on in the other.</suits>
      <suits data="recording" roles="recording" rank="45" asks="bank-connection,bank-current">If a known bank was switched during this recording, that measures the impedances.</suits>
      <assumption>Apart from its sources, each party is loads, motors and capacitors behind a feeder, and none of them is switched during the test.</assumption>
      <assumption>The recording holds enough orders to tell the circuit: with converters, to about order 25.</assumption>
      <literature>M. R. Machado Júnior and A. C. dos Santos, "Desenvolvimento de software para compartilhamento de responsabilidades sobre distorções de tensões e correntes harmônicas: proposição de procedimento, análise de sentido físico e estudo de caso".</literature>
      <literature>C. J. F. ter Braak, "A Markov Chain Monte Carlo version of the genetic algorithm Differential Evolution", Statistics and Computing 16, 2006.</literature>
    </method>

    <method id="on-off" name="On and off" triedUnasked="false" class="org.harmoshare.methods.internal.OnOff">
      <description>A party's emission, with the impedance of the rest measured by switching the party itself: a load, a plant, a bank or a filter whose own current is metered.</description>
      <input role="before" required="false">The PCC voltage and the party's current, with the party in one state.</input>
      <input role="after" required="false">The same channels, with the party in the other.</input>
      <input role="recording" required="false">In place of before and after: a waveform during which the party is switched, once or more. Several files are pooled.</input>
      <parameter name="alignment" label="Alignment" type="choice" choices="fundamental,clock" default="fundamental">How the captures are put on one time base. Use clock only where they share one.</parameter>
      <suits data="capture-pair" roles="before,after" rank="25">If a metered party was switched off for one of the two captures, that measures the impedance.</suits>
      <suits data="recording" roles="recording" rank="50">If a metered party was switched on or off during this recording, that measures the impedance.</suits>
      <assumption>Nothing else on the bus is switched together with the party.</assumption>
      <caveat>This charges a party for what its capacitors amplify, so it differs from superposition by design, often by several points.</caveat>
      <literature>The emission level of IEC/TR 61000-3-6 and CIGRE C4.109.</literature>
    </method>

    <method id="dominant-impedance" name="Dominant impedance" triedUnasked="false" class="org.harmoshare.methods.internal.DominantImpedance">
      <description>Voltage shares from the branch currents while a filter tuned to the order is on the bus. Also known as modified superposition.</description>
      <input role="measurement">The PCC voltage and the current of every branch but the filter, the supply included.</input>
      <input role="impedances" kind="impedances" required="false">The branches' impedances, used only to say how dominant the filter is.</input>
      <parameter name="orders" label="Tuned orders" type="orders">The orders to which a filter is tuned.</parameter>
      <parameter name="supply-impedance" label="Supply impedance" type="quantity" unit="Ω">The size of the supply's impedance at the tuned order, used only to say how dominant the filter is.</parameter>
      <assumption>The filter's impedance is far below that of every branch.</assumption>
      <assumption>Every branch but the filter is metered.</assumption>
      <caveat>These shares are approximate: a filter 14 times smaller than the supply leaves an error of about 3 points.</caveat>
      <literature>"Modified Superposition Method as a New Approach to Assigning Responsibilities on Harmonic Distortions" (in Portuguese), Revista Controle &amp; Automação 23(6), 2012.</literature>
    </method>

    <method id="power-theory" name="Conservative Power Theory" class="org.harmoshare.methods.internal.PowerTheory">
      <description>One share for all orders, from one capture: the part of a party's distorted current that lies at frequencies absent from the voltage.</description>
      <input role="measurement">The PCC voltage and each party's current, with their fundamentals.</input>
      <parameter name="voltage-threshold" label="Voltage threshold" type="quantity" unit="%" default="0.1%">An order below this part of the fundamental counts as absent from the voltage.</parameter>
      <parameter name="orders" label="Tracked orders" type="orders">The only orders that can count as present in the voltage. By default, all.</parameter>
      <suits data="capture" roles="measurement" rank="90">It needs nothing but one capture, and gives a first look at the current. It cannot say who pays.</suits>
      <assumption>The party does not affect the voltage at the PCC.</assumption>
      <caveat>This method gives the utility every order that is present in the voltage, even one that the customer causes.</caveat>
      <literature>A. de P. N. Martens and N. da Silva, "Atribuição de Responsabilidades por Conteúdo Harmônico em Redes de Distribuição utilizando-se das Definições de Fator de Consumo e Fator de Geração de Harmônicos", 2025, doi:10.18618/REP.e202543.</literature>
    </method>
  
    <method id="voltage-vector" name="Voltage vector" trends="also" class="org.harmoshare.methods.internal.VoltageVector">
      <description>A party's emission, from one measurement and the impedance of the rest alone. It needs no switching. On a trend of magnitudes alone it gives upper bounds.</description>
      <input role="measurement">The PCC voltage and each party's current.</input>
      <input role="impedances" kind="impedances" required="false">A table by order with the column Z_rest. Default: the case's network.</input>
      <parameter name="short-circuit" label="Short-circuit power" type="short-circuit">In place of impedances: the rest as a resistor and a reactor. At harmonic orders that is a guess, so the intervals allow for loads and capacitors.</parameter>
      <parameter name="nominal-voltage" label="Nominal voltage" type="quantity" unit="V">From line to line, for the short-circuit power. Default: the case's.</parameter>
      <siteFacts id="plant-banks"/>
      <siteFacts id="bank-beside-impedances"/>
      <suits data="capture" roles="measurement" impedances="true" rank="35">The case has the impedances, so no test is needed.</suits>
      <suits data="trend" roles="measurement" impedances="true" rank="14" asks="bank-state,capacitor">The case has the impedances, so no test is needed.</suits>
      <suits data="trend" roles="measurement" rank="19" asks="short-circuit,bank-state,capacitor">The short-circuit power stands in for the impedance. That gives rough shares or, from magnitudes alone, upper bounds.</suits>
      <suits data="capture" roles="measurement" rank="60" asks="short-circuit">With one capture and no test, the short-circuit power stands in for the impedance. Expect wide intervals.</suits>
      <assumption>The given impedances are those of the network as it was during the measurement.</assumption>
      <caveat>This charges a party for what its capacitors amplify, so it differs from superposition by design, often by several points.</caveat>
      <literature>The emission level of IEC/TR 61000-3-6 and CIGRE C4.109.</literature>
    </method>

    <method id="fluctuation" name="Fluctuation" class="org.harmoshare.methods.internal.Fluctuation">
      <description>A party's emission from an ordinary recording, with the impedance of the rest measured from the party's own fluctuation.</description>
      <input role="recording">A waveform of minutes or more, with the PCC voltage and each party's current.</input>
      <siteFacts id="plant-banks"/>
      <suits data="long-recording" roles="recording" rank="40">The recording is long enough for the feeders' own fluctuation to measure the impedance.</suits>
      <assumption>The party's source varies much more than the rest's, and the impedances do not vary.</assumption>
      <caveat>This charges a party for what its capacitors amplify, so it differs from superposition by design, often by several points.</caveat>
    </method>
    <method id="natural-variation" name="Natural variation" trends="only" class="org.harmoshare.methods.internal.NaturalVariation">
      <description>What each party's own sources cause over a trend, with one feeder metered or several. The supply and the feeders are fitted together, since whichever side changes measures the other, so the method needs no test and no impedance. From magnitudes alone it gives a rough share, which is never billed.</description>
      <input role="recording">A trend of a week, or of a day at the least, with the fundamentals and, if possible, the harmonics' angles.</input>
      <parameter name="short-circuit" label="Short-circuit power" type="short-circuit">An approximate value is enough. The fit starts from it, and it corrects for the phase shift that load gives the fundamental, to which the angles refer. Default: as the load steps measure it.</parameter>
      <siteFacts id="bank-behind-probe"/>
      <siteFacts id="plant-banks"/>
      <suits data="trend-with-angles" roles="recording" rank="10" asks="short-circuit,bank-state">The trend has angles, so its own variation measures the plants and the supply. It bills sources, and names who amplifies them. No test is needed.</suits>
      <suits data="trend-of-magnitudes" roles="recording" rank="10" asks="short-circuit,bank-state">The trend's own variation gives a rough share from magnitudes alone. It often tells whether the customer or the network causes the distortion, but it is never reliable, and never billed.</suits>
      <assumption>At the feeders' largest changes of load, the background does not change with them.</assumption>
      <assumption>While a plant's load is steady, its sources do not change together with the background.</assumption>
      <assumption>All meters are on one bus.</assumption>
      <literature>Superposition of Norton sources. R. Rigobon, Identification through heteroskedasticity, The Review of Economics and Statistics 85(4), 2003.</literature>
    </method>
    <method id="load-steps" name="Load steps" trends="only" class="org.harmoshare.methods.internal.LoadSteps">
      <description>Each feeder's emission over a trend with angles, with the impedance measured from the feeders' own changes of load. It needs no test, and gives no share where the background hides those changes.</description>
      <input role="recording">A trend of a week, or of a day at the least, with the fundamentals and the harmonics' angles.</input>
      <parameter name="short-circuit" label="Short-circuit power" type="short-circuit" required="true">An approximate value is enough. The fit starts from it, and it corrects for the phase shift that load gives the fundamental, to which the angles refer.</parameter>
      <siteFacts id="plant-banks"/>
      <suits data="trend-with-angles" roles="recording" rank="16" asks="bank-state">The trend has angles, so the feeders' own changes of load can measure the impedance. No test is needed.</suits>
      <assumption>At the feeders' largest changes of load, the background does not change with them.</assumption>
      <assumption>The impedance of what is not metered changes smoothly with the hour and the load.</assumption>
      <caveat>This charges a party for what its capacitors amplify, so it differs from superposition by design, often by several points.</caveat>
      <literature>The emission level of IEC/TR 61000-3-6 and CIGRE C4.109.</literature>
    </method>
  </extension>
</plugin>
