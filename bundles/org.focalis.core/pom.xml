<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.focalis</groupId>
    <artifactId>focalis-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.focalis.core</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- Java 17, so that a site builds against the contracts with an ordinary JDK. -->
  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <source.release>17</source.release>
  </properties>
</project>
