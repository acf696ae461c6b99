<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.focalis.core.analyses">
    <analysis id="site.bursts" class="site.detector.Bursts"/>
  </extension>
</plugin>
