<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.focalis.core.devices">
    <device id="rda" class="org.focalis.devices.network.internal.RdaDevice"/>
    <device id="fieldtrip" class="org.focalis.devices.network.internal.FieldTripDevice"/>
  </extension>
</plugin>
