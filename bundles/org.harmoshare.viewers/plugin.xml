<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.harmoshare.ui.viewers">
    <viewer id="shares" name="Shares" group="Shares" needs="shares" class="org.harmoshare.viewers.internal.shares.SharesViewer"/>
    <viewer id="period" name="Shares over time" group="Shares" needs="period" class="org.harmoshare.viewers.internal.shares.PeriodViewer"/>
    <viewer id="phasors" name="Phasors" group="Shares" needs="shares" class="org.harmoshare.viewers.internal.shares.PhasorViewer"/>
    <viewer id="comparison" name="Comparison" group="Shares" needs="shares" class="org.harmoshare.viewers.internal.shares.ComparisonViewer"/>
    <viewer id="cost" name="Cost split" group="Bill" needs="cost" class="org.harmoshare.viewers.internal.shares.CostViewer"/>
    <viewer id="report" name="Report" group="Bill" class="org.harmoshare.viewers.internal.ReportViewer"/>
    <viewer id="waveform" name="Waveform" group="Recordings" recordings="waveform" class="org.harmoshare.viewers.internal.recordings.WaveformViewer"/>
    <viewer id="trend" name="Trend" group="Recordings" recordings="trend,waveform" class="org.harmoshare.viewers.internal.recordings.TrendViewer"/>
    <viewer id="phases" name="Three phases" group="Recordings" recordings="waveform,trend,phasors" class="org.harmoshare.viewers.internal.recordings.PhasesViewer"/>
    <viewer id="spectrum" name="Spectrum" group="Recordings" recordings="waveform,trend,phasors" class="org.harmoshare.viewers.internal.recordings.SpectrumViewer"/>
    <viewer id="quality" name="Data quality" group="Recordings" recordings="waveform,trend" class="org.harmoshare.viewers.internal.recordings.QualityViewer"/>
    <viewer id="compliance" name="Compliance" group="Limits" needs="limits" recordings="waveform,trend,phasors" class="org.harmoshare.viewers.internal.limits.ComplianceViewer"/>
    <viewer id="orders" name="Orders and limits" group="Limits" needs="limits" recordings="waveform,trend,phasors" class="org.harmoshare.viewers.internal.limits.OrdersViewer"/>
    <viewer id="curves" name="Fitted impedances" group="Shares" needs="curves" class="org.harmoshare.viewers.internal.shares.CurvesViewer"/>
    <viewer id="components" name="Components" group="Shares" needs="values" class="org.harmoshare.viewers.internal.shares.ComponentsViewer"/>
    <viewer id="network" name="Network results" group="Network" needs="network" class="org.harmoshare.viewers.internal.network.NetworkViewer"/>
    <viewer id="scan" name="Impedance scan" group="Network" needs="network" class="org.harmoshare.viewers.internal.network.ScanViewer"/>
    <viewer id="plan" name="Plan a test" group="Network" needs="network" class="org.harmoshare.viewers.internal.network.PlanViewer"/>
  </extension>
</plugin>
