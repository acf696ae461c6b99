<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.focalis.core.analyses">
    <analysis id="movement.onsets" class="org.focalis.movement.internal.OnsetsAnalysis"/>
    <analysis id="movement.erds" class="org.focalis.movement.internal.ErdsAnalysis"/>
    <analysis id="movement.mrcp" class="org.focalis.movement.internal.MrcpAnalysis"/>
    <analysis id="movement.decode" class="org.focalis.movement.internal.DecodeAnalysis"/>
    <analysis id="movement.nocturnal" class="org.focalis.movement.internal.NocturnalAnalysis"/>
  </extension>
</plugin>
