<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Focalis" application="org.focalis.cli.application"
             description="Evidence of where seizures come from, out of intracranial EEG.">
      <property name="appName" value="Focalis"/>
      <property name="windowImages" value="icons/focalis-16.png,icons/focalis-32.png,icons/focalis-64.png,icons/focalis-256.png"/>
      <property name="aboutImage" value="icons/focalis-64.png"/>
      <property name="applicationXMI" value="org.focalis.ui/Application.e4xmi"/>
      <property name="lifeCycleURI" value="bundleclass://org.focalis.ui/org.focalis.ui.internal.Lifecycle"/>
      <property name="persistState" value="false"/>
      <property name="cssTheme" value="none"/>
    </product>
  </extension>
</plugin>
