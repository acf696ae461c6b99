<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.focalis.core.formats">
    <format id="site.numbers" class="site.others.NumbersFormat"/>
  </extension>
  <extension point="org.focalis.core.montages">
    <montage id="site.inverted" class="site.others.InvertedMontage"/>
  </extension>
  <extension point="org.focalis.core.hypnograms">
    <hypnogram id="site.letters" class="site.others.LettersHypnogram"/>
  </extension>
  <extension point="org.focalis.core.reports">
    <report id="site.text" class="site.others.TextReport"/>
  </extension>
  <extension point="org.focalis.core.devices">
    <device id="site.tone" class="site.others.ToneDevice"/>
  </extension>
</plugin>
