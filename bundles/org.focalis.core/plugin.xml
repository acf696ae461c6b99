<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="formats" name="Recording formats" schema="schema/formats.exsd"/>
  <extension-point id="montages" name="Montages" schema="schema/montages.exsd"/>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>
  <extension-point id="hypnograms" name="Hypnogram formats" schema="schema/hypnograms.exsd"/>
  <extension-point id="reports" name="Report formats" schema="schema/reports.exsd"/>
  <extension-point id="devices" name="Devices" schema="schema/devices.exsd"/>
</plugin>
