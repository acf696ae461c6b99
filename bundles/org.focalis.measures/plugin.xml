<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.focalis.core.analyses">
    <analysis id="measures.linear" class="org.focalis.measures.internal.LinearAnalysis"/>
    <analysis id="measures.predictability" class="org.focalis.measures.internal.PredictabilityAnalysis"/>
    <analysis id="measures.interdependence" class="org.focalis.measures.internal.InterdependenceAnalysis"/>
    <analysis id="measures.peri-ictal" class="org.focalis.measures.internal.PeriIctalAnalysis"/>
    <analysis id="measures.clusters" class="org.focalis.measures.internal.ClustersAnalysis"/>
    <analysis id="sleep.lateralisation" class="org.focalis.measures.internal.LateralisationAnalysis"/>
    <analysis id="sleep.segments" class="org.focalis.measures.internal.SegmentsAnalysis"/>
  </extension>
</plugin>
