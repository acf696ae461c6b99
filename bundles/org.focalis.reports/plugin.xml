<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.focalis.core.reports">
    <report id="html" class="org.focalis.reports.internal.HtmlReport"/>
    <report id="pdf" class="org.focalis.reports.internal.PdfReport"/>
  </extension>
</plugin>
