<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.harmoshare.core.limitSets">
    <limitSet id="prodist-8" file="sets/prodist-8.limits"/>
    <limitSet id="ons" file="sets/ons.limits"/>
    <limitSet id="ieee-519-2014" file="sets/ieee-519-2014.limits"/>
    <limitSet id="ieee-519-2022" file="sets/ieee-519-2022.limits"/>
    <limitSet id="en-50160" file="sets/en-50160.limits"/>
    <limitSet id="iec-61000-3-6" file="sets/iec-61000-3-6.limits"/>
  </extension>
</plugin>
