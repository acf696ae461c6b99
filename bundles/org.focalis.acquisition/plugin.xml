<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.focalis.core.devices">
    <device id="replay" class="org.focalis.acquisition.internal.ReplayDevice"/>
    <device id="simulator" class="org.focalis.acquisition.internal.SimulatorDevice"/>
  </extension>
</plugin>
