<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.focalis.core.analyses">
    <analysis id="hfo.stockwell" class="org.focalis.detectors.hfo.internal.StockwellAnalysis"/>
    <analysis id="hfo.morphology" class="org.focalis.detectors.hfo.internal.MorphologyAnalysis"/>
    <analysis id="hfo.ste" class="org.focalis.detectors.hfo.internal.SteAnalysis"/>
    <analysis id="hfo.line-length" class="org.focalis.detectors.hfo.internal.LineLengthAnalysis"/>
    <analysis id="hfo.hilbert" class="org.focalis.detectors.hfo.internal.HilbertAnalysis"/>
    <analysis id="hfo.mni" class="org.focalis.detectors.hfo.internal.MniAnalysis"/>
    <analysis id="spikes.envelope" class="org.focalis.detectors.hfo.internal.SpikeAnalysis"/>
  </extension>
</plugin>
