<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.focalis.core.analyses">
    <analysis id="hfo.features" class="org.focalis.learning.internal.analyses.FeaturesAnalysis"/>
    <analysis id="hfo.classify" class="org.focalis.learning.internal.analyses.ClassifyAnalysis"/>
  </extension>
</plugin>
