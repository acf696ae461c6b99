<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.focalis.core.analyses">
    <analysis id="hfo.stockwell" class="org.focalis.detectors.hfo.internal.StockwellAnalysis"/>
    <analysis id="hfo.morphology" class="org.focalis.detectors.hfo.internal.MorphologyAnalysis"/>
    <analysis id="hfo.ste" class="org.focalis.detectors.hfo.internal.SteAnalysis"/>
  </extension>
</plugin>
