<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.focalis.core.analyses">
    <analysis id="ictal.fingerprint" class="org.focalis.ictal.internal.FingerprintAnalysis"/>
    <analysis id="ictal.epileptogenicity" class="org.focalis.ictal.internal.EpileptogenicityAnalysis"/>
  </extension>
</plugin>
