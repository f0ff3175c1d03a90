<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.harmoshare</groupId>
    <artifactId>harmoshare-bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.harmoshare.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>HarmoShare Workbench</name>

  <build>
    <resources>
      <!-- For the welcome page. -->
      <resource>
        <directory>${root}/examples</directory>
        <targetPath>examples</targetPath>
        <includes>
          <include>*/*.pcc</include>
          <include>*/*.csv</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
