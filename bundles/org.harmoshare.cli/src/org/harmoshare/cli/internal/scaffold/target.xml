<?xml version="1.0" encoding="UTF-8"?>
<?pde version="3.8"?>
<target name="HarmoShare">
  <locations>
    <!-- The installation that the plug-in is built against. Change the path if that moves. -->
    <location type="Directory" path="@HOME@/plugins"/>
  </locations>
</target>
