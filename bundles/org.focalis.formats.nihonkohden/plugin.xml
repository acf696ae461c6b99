<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.focalis.core.formats">
    <format id="nihon-kohden" class="org.focalis.formats.nihonkohden.internal.NihonKohdenFormat"/>
  </extension>
</plugin>
