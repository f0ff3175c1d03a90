<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.harmoshare</groupId>
    <artifactId>harmoshare-parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../../releng/parent</relativePath>
  </parent>
  <artifactId>org.harmoshare.engine.feature</artifactId>
  <packaging>eclipse-feature</packaging>

  <build>
    <plugins>
      <!-- This feature ships the folder docs, so the manual's HTML is made here. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>generate-manual</id>
            <phase>generate-resources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="${root}/docs/html"/>
                <java sourcefile="${root}/releng/codegen/GenerateManual.java" fork="true" failonerror="true"
                      classpathref="maven.plugin.classpath">
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <jvmarg value="-Dfile.encoding=UTF-8"/>
                  <arg value="${root}"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>0.24.0</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
