<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.focalis.feature" label="Focalis" version="0.1.0.qualifier" provider-name="Focalis">
  <plugin id="org.focalis.core" version="0.0.0"/>
  <plugin id="org.focalis.dsp" version="0.0.0"/>
  <plugin id="org.focalis.stats" version="0.0.0"/>
  <plugin id="org.focalis.formats.edf" version="0.0.0"/>
  <plugin id="org.focalis.formats.brainvision" version="0.0.0"/>
  <plugin id="org.focalis.formats.text" version="0.0.0"/>
  <plugin id="org.focalis.formats.nihonkohden" version="0.0.0"/>
  <plugin id="org.focalis.formats.micromed" version="0.0.0"/>
  <plugin id="org.focalis.formats.neuralynx" version="0.0.0"/>
  <plugin id="org.focalis.formats.persyst" version="0.0.0"/>
  <plugin id="org.focalis.formats.blackrock" version="0.0.0"/>
  <plugin id="org.focalis.formats.nicolet" version="0.0.0"/>
  <plugin id="org.focalis.formats.matlab" version="0.0.0"/>
  <plugin id="org.focalis.formats.bids" version="0.0.0"/>
  <plugin id="org.focalis.sleep" version="0.0.0"/>
  <plugin id="org.focalis.montages" version="0.0.0"/>
  <plugin id="org.focalis.learning" version="0.0.0"/>
  <plugin id="org.focalis.detectors.hfo" version="0.0.0"/>
  <plugin id="org.focalis.detectors.artefacts" version="0.0.0"/>
  <plugin id="org.focalis.measures" version="0.0.0"/>
  <plugin id="org.focalis.ictal" version="0.0.0"/>
  <plugin id="org.focalis.simulation" version="0.0.0"/>
  <plugin id="org.focalis.movement" version="0.0.0"/>
  <plugin id="org.focalis.engine" version="0.0.0"/>
  <plugin id="org.focalis.study" version="0.0.0"/>
  <plugin id="org.focalis.localisation" version="0.0.0"/>
  <plugin id="org.focalis.reports" version="0.0.0"/>
  <plugin id="org.focalis.devices.network" version="0.0.0"/>
  <plugin id="org.focalis.acquisition" version="0.0.0"/>
  <plugin id="org.focalis.cli" version="0.0.0"/>
  <plugin id="org.focalis.ui" version="0.0.0"/>
  <plugin id="org.focalis.branding" version="0.0.0"/>

  <!-- Needed at run time, though no manifest asks for them. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.di.extensions.supplier" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
