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

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.harmoshare.engine.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <!-- A second compilation that only checks: Error Prone, and NullAway on JSpecify's annotations.
           It takes all bundles at once, since the checkers would be loaded and warmed up again for each. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>null-analysis</id>
            <phase>process-classes</phase>
            <goals><goal>compile</goal></goals>
            <configuration>
              <skipMain>${checks.skip}</skipMain>
              <source>17</source>
              <target>17</target>
              <compileSourceRoots>
                <root>${root}/bundles</root>
              </compileSourceRoots>
              <includes><include>*/src/**/*.java</include></includes>
              <excludes><exclude>*.tests/**</exclude></excludes>
              <outputDirectory>${project.build.directory}/checked-classes</outputDirectory>
              <failOnWarning>true</failOnWarning>
              <showWarnings>true</showWarnings>
              <compilerArgs>
                <arg>-Xlint:unchecked,rawtypes,deprecation,-options</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.harmoshare -XepOpt:NullAway:UnannotatedSubPackages=org.harmoshare.model.pcc -Xep:JdkObsolete:OFF -Xep:EnumOrdinal:OFF -Xep:StringSplitter:OFF</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.12.10</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
