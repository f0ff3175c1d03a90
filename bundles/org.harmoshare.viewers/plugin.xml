<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.harmoshare.ui.viewers">
    <viewer id="shares" name="Shares" class="org.harmoshare.viewers.internal.shares.SharesViewer"/>
    <viewer id="period" name="Shares over time" class="org.harmoshare.viewers.internal.shares.PeriodViewer"/>
    <viewer id="phasors" name="Phasors" class="org.harmoshare.viewers.internal.shares.PhasorViewer"/>
    <viewer id="comparison" name="Comparison" class="org.harmoshare.viewers.internal.shares.ComparisonViewer"/>
    <viewer id="cost" name="Cost split" class="org.harmoshare.viewers.internal.shares.CostViewer"/>
    <viewer id="report" name="Report" class="org.harmoshare.viewers.internal.ReportViewer"/>
    <viewer id="waveform" name="Waveform" recordings="waveform" class="org.harmoshare.viewers.internal.recordings.WaveformViewer"/>
    <viewer id="trend" name="Trend" recordings="trend,waveform" class="org.harmoshare.viewers.internal.recordings.TrendViewer"/>
    <viewer id="phases" name="Three phases" recordings="waveform,trend,phasors" class="org.harmoshare.viewers.internal.recordings.PhasesViewer"/>
    <viewer id="spectrum" name="Spectrum" recordings="waveform,trend,phasors" class="org.harmoshare.viewers.internal.recordings.SpectrumViewer"/>
    <viewer id="quality" name="Data quality" recordings="waveform,trend" class="org.harmoshare.viewers.internal.recordings.QualityViewer"/>
    <viewer id="compliance" name="Compliance" recordings="waveform,trend,phasors" class="org.harmoshare.viewers.internal.limits.ComplianceViewer"/>
    <viewer id="orders" name="Orders and limits" recordings="waveform,trend,phasors" class="org.harmoshare.viewers.internal.limits.OrdersViewer"/>
    <viewer id="curves" name="Fitted impedances" class="org.harmoshare.viewers.internal.shares.CurvesViewer"/>
    <viewer id="components" name="Components" class="org.harmoshare.viewers.internal.shares.ComponentsViewer"/>
    <viewer id="network" name="Network results" class="org.harmoshare.viewers.internal.network.NetworkViewer"/>
    <viewer id="scan" name="Impedance scan" class="org.harmoshare.viewers.internal.network.ScanViewer"/>
    <viewer id="plan" name="Plan a test" class="org.harmoshare.viewers.internal.network.PlanViewer"/>
  </extension>
</plugin>
