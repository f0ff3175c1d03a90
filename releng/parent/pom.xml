<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.harmoshare</groupId>
  <artifactId>harmoshare-parent</artifactId>
  <version>1.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>HarmoShare Build Settings</name>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <root>${maven.multiModuleProjectDirectory}</root>
    <!-- Reference data that is not part of the project. Tests that need it skip without it. -->
    <test.data>${root}/../shared</test.data>
    <!-- Multiplies the number of seeded plants in the tests of accuracy. -->
    <test.scale>1</test.scale>
    <!-- In a short run, the optimising compiler takes more time than it saves. -->
    <test.compiler>-XX:TieredStopAtLevel=1</test.compiler>
    <!-- For longer runs. Tests run much code briefly, so Java should optimise only what is ten times as hot as usual. -->
    <test.optimising>-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000</test.optimising>
    <!-- Whether a test of many plants, seeds or damaged files takes only a few of them. -->
    <test.sample>true</test.sample>
    <!-- The tag of the tests that are left out. -->
    <test.excluded>exhaustive</test.excluded>
    <!-- How often each sample file is cut short. -->
    <test.cuts>40</test.cuts>
    <ui.tests.skip>false</ui.tests.skip>
    <!-- Whether Checkstyle, Error Prone and NullAway are left out. They take over two minutes of one core. -->
    <checks.skip>true</checks.skip>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.3</version>
          <configuration>
            <argLine>-Xms512m -Xmx512m -XX:+UseSerialGC ${test.compiler} -Duser.language=en -Djava.awt.headless=true</argLine>
            <excludedGroups>${test.excluded}</excludedGroups>
            <systemPropertyVariables>
              <test.root>${root}</test.root>
              <test.data>${test.data}</test.data>
              <test.scale>${test.scale}</test.scale>
              <test.sample>${test.sample}</test.sample>
              <harmoshare.contract.cuts>${test.cuts}</harmoshare.contract.cuts>
              <log4j.provider>org.apache.logging.log4j.simple.internal.SimpleProvider</log4j.provider>
              <log4j2.simplelogLevel>OFF</log4j2.simplelogLevel>
            </systemPropertyVariables>
            <!-- Outside OSGi, the engine finds each plugin.xml on the class path. -->
            <additionalClasspathElements>
              <element>${project.basedir}</element>
            </additionalClasspathElements>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <argLine>-Xms256m -Xmx256m -XX:+UseSerialGC ${test.compiler} -Djava.awt.headless=true -Duser.language=en -Dfile.encoding=UTF-8</argLine>
            <!-- Only for a hang: no test depends on how long it takes. -->
            <forkedProcessTimeoutInSeconds>3600</forkedProcessTimeoutInSeconds>
            <systemProperties>
              <test.root>${root}</test.root>
              <test.data>${test.data}</test.data>
              <test.sample>${test.sample}</test.sample>
              <harmoshare.home>${root}</harmoshare.home>
              <!-- As in the product, so that PDFBox and POI log nothing. -->
              <org.apache.commons.logging.LogFactory>org.apache.commons.logging.impl.LogFactoryImpl</org.apache.commons.logging.LogFactory>
              <log4j.provider>org.apache.logging.log4j.simple.internal.SimpleProvider</log4j.provider>
              <log4j2.simplelogLevel>OFF</log4j2.simplelogLevel>
            </systemProperties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <!-- Tycho compiles only the files that changed: a test without its helpers, and a class without its callers. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>compile-afresh</id>
            <phase>initialize</phase>
            <goals><goal>clean</goal></goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset><directory>${project.build.outputDirectory}</directory></fileset>
                <fileset><directory>${project.build.testOutputDirectory}</directory></fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${root}/targets/harmoshare.target</file>
          </target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- -Dquick builds the product alone, with no checks and no tests. -->
    <profile>
      <id>quick</id>
      <activation>
        <property><name>quick</name></property>
      </activation>
      <properties>
        <maven.test.skip>true</maven.test.skip>
      </properties>
    </profile>
    <!-- -Pfull runs the linters and every test whole, and builds all that a release holds. -->
    <profile>
      <id>full</id>
      <properties>
        <checks.skip>false</checks.skip>
        <test.sample>false</test.sample>
        <test.excluded/>
        <test.cuts>1500</test.cuts>
        <test.compiler>${test.optimising}</test.compiler>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <environments>
                <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
                <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
              </environments>
            </configuration>
          </plugin>
          <!-- Source bundles, for the update site. -->
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-source-plugin</artifactId>
            <version>${tycho.version}</version>
            <executions>
              <execution>
                <goals><goal>plugin-source</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
