<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.focalis.core.formats">
    <format id="neuralynx" class="org.focalis.formats.neuralynx.internal.NeuralynxFormat"/>
  </extension>
</plugin>
