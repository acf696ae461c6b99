<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.focalis.core.analyses">
    <analysis id="quality.artefacts" class="org.focalis.detectors.artefacts.internal.ArtefactAnalysis"/>
  </extension>
</plugin>
