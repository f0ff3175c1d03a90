<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.harmoshare</groupId>
    <artifactId>harmoshare-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>harmoshare-bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.harmoshare.base</module>
    <module>org.harmoshare.signal</module>
    <module>org.harmoshare.model</module>
    <module>org.harmoshare.network</module>
    <module>org.harmoshare.core</module>
    <module>org.harmoshare.importers</module>
    <module>org.harmoshare.methods</module>
    <module>org.harmoshare.limits</module>
    <module>org.harmoshare.testkit</module>
    <module>org.harmoshare.charts</module>
    <module>org.harmoshare.report</module>
    <module>org.harmoshare.cli</module>
    <module>org.harmoshare.ui</module>
    <module>org.harmoshare.viewers</module>
  </modules>

  <profiles>
    

    <!-- Tests that need neither OSGi nor a display sit in their bundle's src_test. -->
    <profile>
      <id>plain-tests</id>
      <activation>
        <property><name>!quick</name></property>
        <file><exists>${basedir}/src_test</exists></file>
      </activation>
      <properties>
        <tests.folder>src_test</tests.folder>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.junit.jupiter</groupId>
          <artifactId>junit-jupiter</artifactId>
          <version>5.12.2</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>plain-tests</id>
                <goals><goal>test</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- A second compilation that only checks: Error Prone, and NullAway on JSpecify's annotations. -->
    <profile>
      <id>null-analysis</id>
      <activation>
        <property><name>!quick</name></property>
        <file><exists>${basedir}/src</exists></file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>null-analysis</id>
                <phase>process-classes</phase>
                <goals><goal>compile</goal></goals>
                <configuration>
                  <source>17</source>
                  <target>17</target>
                  <compileSourceRoots>
                    <root>${project.basedir}/src</root>
                  </compileSourceRoots>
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
    </profile>
  </profiles>

  <properties>
    <tests.folder>no-tests</tests.folder>
  </properties>

  <build>
    <testSourceDirectory>${tests.folder}</testSourceDirectory>
  </build>
</project>
