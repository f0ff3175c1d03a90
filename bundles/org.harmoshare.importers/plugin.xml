<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.harmoshare.core.importers">
    <importer id="comtrade" name="COMTRADE" extensions="cfg,cff" class="org.harmoshare.importers.internal.comtrade.ComtradeImporter">
      <description>Waveforms in IEEE C37.111 of 1991, 1999 or 2013, as text or binary.</description>
      <option name="sample-rate" label="Sample rate" type="quantity" unit="Hz">Samples a second, in place of the file's own times.</option>
      <option name="encoding" label="Encoding" type="text">Needed only for text that is neither Unicode nor Windows-1252.</option>
      <option name="columns" label="Columns" type="text">What channels hold, where their names do not tell: CH1=Va (V); CH2=Ia (A); $7=ignore.</option>
      <option name="dialect" label="Dialect" type="text">The id of a maker's dialect, or none. Default: the one that fits the headers.</option>
    </importer>
    <importer id="pqdif" name="PQDIF" extensions="pqd" class="org.harmoshare.importers.internal.pqdif.PqdifImporter">
      <description>Waveforms, phasors and harmonic trends in IEEE 1159.3.</description>
      <option name="observation" label="Observation" type="text">The number of the observation to read, or trend for the harmonic trend.</option>
      <option name="angle-reference" label="Reference of angles" type="choice" choices="first-voltage,own-phase,own-channel,current-less-voltage,voltage-less-current">What the angle of a harmonic is measured from. Default: the one that fits the data.</option>
      <option name="angle-sign" label="Sign of angles" type="choice" choices="lead-positive,lag-positive">Which way the meter counts its angles. Default: the one that fits the data.</option>
      <option name="unit" label="Unit of the orders" type="choice" choices="percent,absolute,mixed">For orders with no unit: percent of the fundamental, volts and amperes, or voltages in percent and currents in amperes.</option>
      <option name="encoding" label="Encoding" type="text">Needed only for text that is neither Unicode nor Windows-1252.</option>
      <option name="columns" label="Columns" type="text">What channels hold, where their names do not tell: CH1=Va (V); CH2=Ia (A); $7=ignore.</option>
      <option name="dialect" label="Dialect" type="text">The id of a maker's dialect, or none. Default: the one that fits the headers.</option>
    </importer>
    <importer id="matlab" name="MATLAB" extensions="mat" class="org.harmoshare.importers.internal.simulators.MatImporter">
      <description>Arrays, and Simulink's structure with time.</description>
      <option name="variable" label="Variables" type="text">The variables to read, separated by commas. Default: all.</option>
      <option name="sample-rate" label="Sample rate" type="quantity" unit="Hz">Samples a second, in place of the file's own times.</option>
      <option name="columns" label="Columns" type="text">What channels hold, where their names do not tell: CH1=Va (V); CH2=Ia (A); $7=ignore.</option>
      <option name="dialect" label="Dialect" type="text">The id of a maker's dialect, or none. Default: the one that fits the headers.</option>
    </importer>
    <importer id="atp" name="ATP" extensions="pl4" class="org.harmoshare.importers.internal.simulators.Pl4Importer">
      <description>The binary plot file of ATP-EMTP.</description>
      <option name="columns" label="Columns" type="text">What channels hold, where their names do not tell: CH1=Va (V); CH2=Ia (A); $7=ignore.</option>
      <option name="dialect" label="Dialect" type="text">The id of a maker's dialect, or none. Default: the one that fits the headers.</option>
    </importer>
    <importer id="opendss" name="OpenDSS" extensions="csv" class="org.harmoshare.importers.internal.sheets.OpenDssImporter">
      <description>A monitor of a harmonic study.</description>
      <option name="state" label="State" type="quantity">Which of the stacked solutions to read, from 1.</option>
      <option name="columns" label="Columns" type="text">What channels hold, where their names do not tell: CH1=Va (V); CH2=Ia (A); $7=ignore.</option>
      <option name="dialect" label="Dialect" type="text">The id of a maker's dialect, or none. Default: the one that fits the headers.</option>
    </importer>
    <importer id="labview" name="LabVIEW" extensions="lvm" class="org.harmoshare.importers.internal.sheets.LabViewImporter">
      <description>Waveforms in a measurement file.</description>
      <option name="sample-rate" label="Sample rate" type="quantity" unit="Hz">Samples a second, in place of the file's own times.</option>
      <option name="columns" label="Columns" type="text">What channels hold, where their names do not tell: CH1=Va (V); CH2=Ia (A); $7=ignore.</option>
      <option name="dialect" label="Dialect" type="text">The id of a maker's dialect, or none. Default: the one that fits the headers.</option>
    </importer>
    <importer id="wav" name="WAV" extensions="wav" class="org.harmoshare.importers.internal.audio.WavImporter">
      <description>Uncompressed sound, as parts of full scale.</description>
      <option name="columns" label="Columns" type="text">What channels hold, where their names do not tell: CH1=Va (V); CH2=Ia (A); $7=ignore.</option>
      <option name="dialect" label="Dialect" type="text">The id of a maker's dialect, or none. Default: the one that fits the headers.</option>
    </importer>
    <importer id="xlsx" name="Excel workbook" extensions="xlsx,xls" fallback="true" class="org.harmoshare.importers.internal.sheets.XlsxImporter">
      <description>Tables of waveforms, phasors or trends, in XLSX or XLS.</description>
      <option name="sheet" label="Sheet" type="text">The sheet to read, where several hold a table.</option>
      <option name="sample-rate" label="Sample rate" type="quantity" unit="Hz">Samples a second, in place of the file's own times.</option>
      <option name="decimal" label="Decimal mark" type="choice" choices="point,comma">Needed only where the numbers are ambiguous.</option>
      <option name="columns" label="Columns" type="text">What columns hold, where their headers do not tell: CH1_#=V1 H# (%); Marker=flag; $7=ignore.</option>
      <option name="quantity" label="Quantity" type="choice" choices="voltage,current">What a trend's orders are of, where its headers do not say.</option>
      <option name="unit" label="Unit of the orders" type="choice" choices="percent,absolute,mixed">For orders with no unit: percent of the fundamental, volts and amperes, or voltages in percent and currents in amperes.</option>
      <option name="date-order" label="Order of dates" type="choice" choices="dmy,mdy,ymd">Needed only where the dates are ambiguous.</option>
      <option name="angle-reference" label="Reference of angles" type="choice" choices="first-voltage,own-phase,own-channel,current-less-voltage,voltage-less-current">What the angle of a harmonic is measured from. Default: the one that fits the data.</option>
      <option name="angle-sign" label="Sign of angles" type="choice" choices="lead-positive,lag-positive">Which way the meter counts its angles. Default: the one that fits the data.</option>
      <option name="angle-unit" label="Unit of angles" type="choice" choices="degrees,radians">Needed only where the headers do not say, and the values do not show it.</option>
      <option name="angle-averaging" label="Averaging of angles" type="choice" choices="vector-mean,snapshot">Whether the angle of a reading is that of its mean phasor, or that of a few seconds of it. Default: the one that fits the data.</option>
      <option name="q-sign" label="Sign of Q" type="choice" choices="lag-positive,lead-positive">Which way the meter counts its reactive powers. Default: the one that fits the data.</option>
      <option name="dialect" label="Dialect" type="text">The id of a maker's dialect, or none. Default: the one that fits the headers.</option>
    </importer>
    <importer id="csv" name="Text table" extensions="csv,tsv,txt" fallback="true" class="org.harmoshare.importers.internal.sheets.CsvImporter">
      <description>A table of waveforms, phasors or a trend, separated by commas, semicolons, tabs or spaces.</description>
      <option name="sample-rate" label="Sample rate" type="quantity" unit="Hz">Samples a second, in place of the file's own times.</option>
      <option name="decimal" label="Decimal mark" type="choice" choices="point,comma">Needed only where the numbers are ambiguous.</option>
      <option name="columns" label="Columns" type="text">What columns hold, where their headers do not tell: CH1_#=V1 H# (%); Marker=flag; $7=ignore.</option>
      <option name="quantity" label="Quantity" type="choice" choices="voltage,current">What a trend's orders are of, where its headers do not say.</option>
      <option name="unit" label="Unit of the orders" type="choice" choices="percent,absolute,mixed">For orders with no unit: percent of the fundamental, volts and amperes, or voltages in percent and currents in amperes.</option>
      <option name="date-order" label="Order of dates" type="choice" choices="dmy,mdy,ymd">Needed only where the dates are ambiguous.</option>
      <option name="angle-reference" label="Reference of angles" type="choice" choices="first-voltage,own-phase,own-channel,current-less-voltage,voltage-less-current">What the angle of a harmonic is measured from. Default: the one that fits the data.</option>
      <option name="angle-sign" label="Sign of angles" type="choice" choices="lead-positive,lag-positive">Which way the meter counts its angles. Default: the one that fits the data.</option>
      <option name="angle-unit" label="Unit of angles" type="choice" choices="degrees,radians">Needed only where the headers do not say, and the values do not show it.</option>
      <option name="angle-averaging" label="Averaging of angles" type="choice" choices="vector-mean,snapshot">Whether the angle of a reading is that of its mean phasor, or that of a few seconds of it. Default: the one that fits the data.</option>
      <option name="q-sign" label="Sign of Q" type="choice" choices="lag-positive,lead-positive">Which way the meter counts its reactive powers. Default: the one that fits the data.</option>
      <option name="encoding" label="Encoding" type="text">Needed only for text that is neither Unicode nor Windows-1252.</option>
      <option name="run" label="Run" type="quantity">Which run of a stepped simulation to read, from 1.</option>
      <option name="dialect" label="Dialect" type="text">The id of a maker's dialect, or none. Default: the one that fits the headers.</option>
    </importer>
  </extension>
  <extension point="org.harmoshare.core.dialects">
    <dialect id="circutor" name="Circutor PowerVision" file="dialects/circutor.dialect"/>
    <dialect id="fluke" name="Fluke Power Log" file="dialects/fluke.dialect"/>
    <dialect id="hioki" name="Hioki 3169" file="dialects/hioki.dialect"/>
    <dialect id="home-assistant" name="Home Assistant" file="dialects/home-assistant.dialect"/>
    <dialect id="metrel" name="Metrel PowerView" file="dialects/metrel.dialect"/>
  </extension>
  <extension point="org.harmoshare.core.networkFormats">
    <format id="opendss" name="OpenDSS" extensions="dss" class="org.harmoshare.importers.internal.dss.DssImporter"/>
  </extension>
</plugin>
