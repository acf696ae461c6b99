<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.focalis</groupId>
    <artifactId>focalis-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>focalis-bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.focalis.core</module>
    <module>org.focalis.dsp</module>
    <module>org.focalis.stats</module>
    <module>org.focalis.formats.edf</module>
    <module>org.focalis.formats.brainvision</module>
    <module>org.focalis.formats.text</module>
    <module>org.focalis.montages</module>
    <module>org.focalis.detectors.hfo</module>
    <module>org.focalis.simulation</module>
    <module>org.focalis.engine</module>
    <module>org.focalis.localisation</module>
    <module>org.focalis.reports</module>
    <module>org.focalis.cli</module>
    <module>org.focalis.ui</module>
    <module>org.focalis.branding</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.focalis</groupId>
      <artifactId>focalis-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
