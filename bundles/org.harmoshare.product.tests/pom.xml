<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.harmoshare</groupId>
    <artifactId>harmoshare-bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.harmoshare.product.tests</artifactId>
  <packaging>eclipse-plugin</packaging>

  <dependencies>
    <!-- These tests run the built product, so they must wait for it. -->
    <dependency>
      <groupId>org.harmoshare</groupId>
      <artifactId>harmoshare-product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
