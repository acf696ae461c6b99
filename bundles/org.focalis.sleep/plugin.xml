<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.focalis.core.hypnograms">
    <hypnogram id="annotations" class="org.focalis.sleep.internal.AnnotationHypnogram"/>
    <hypnogram id="xml" class="org.focalis.sleep.internal.XmlHypnogram"/>
    <hypnogram id="table" class="org.focalis.sleep.internal.TableHypnogram"/>
  </extension>
</plugin>
