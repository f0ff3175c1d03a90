<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.harmoshare</groupId>
    <artifactId>harmoshare-parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../../releng/parent</relativePath>
  </parent>
  <artifactId>org.harmoshare.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <!-- Little of the workbench's code runs often enough to repay the optimising compiler. -->
    <test.compiler>-XX:TieredStopAtLevel=1</test.compiler>
  </properties>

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
              <requirement>
                <type>eclipse-feature</type>
                <id>org.harmoshare.workbench.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <skip>${ui.tests.skip}</skip>
          <!-- Without a graphics card, each frame of an animation is drawn by the processor. -->
          <environmentVariables>
            <XDG_CONFIG_DIRS>${project.basedir}/config</XDG_CONFIG_DIRS>
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
          </environmentVariables>
          <product>org.harmoshare.ui.product</product>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
