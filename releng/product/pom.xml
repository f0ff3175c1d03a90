<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.harmoshare</groupId>
    <artifactId>harmoshare-parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>harmoshare-product</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <xzCompress>false</xzCompress>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <products>
            <product>
              <id>harmoshare</id>
              <rootFolder>harmoshare</rootFolder>
              <!-- On Windows, "harmoshare" in the home folder would be the workspace "HarmoShare". -->
              <rootFolders><macosx>HarmoShare.app</macosx><win32>harmoshare-app</win32></rootFolders>
            </product>
          </products>
          <!-- GNU tar warns of that header, once for each file. -->
          <storeCreationTime>false</storeCreationTime>
          <formats>
            <linux>tar.gz</linux>
            <macosx>tar.gz</macosx>
          </formats>
        </configuration>
        <executions>
          <execution>
            <id>materialise</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>full</id>
      <build>
        <plugins>
          <!-- The update site, with all that a plug-in's build needs. -->
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-p2-repository-plugin</artifactId>
            <configuration>
              <includeAllDependencies>true</includeAllDependencies>
              <includeAllSources>true</includeAllSources>
              <xzCompress>true</xzCompress>
              <skipArchive>false</skipArchive>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <id>javadoc</id>
                <phase>package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <path id="site"><fileset dir="${project.build.directory}/repository/plugins"/></path>
                    <java sourcefile="${root}/releng/codegen/GenerateJavadoc.java" fork="true" failonerror="true">
                      <jvmarg value="-XX:TieredStopAtLevel=1"/>
                      <arg value="${root}/bundles"/>
                      <arg value="${project.build.directory}/repository/javadoc"/>
                      <arg pathref="site"/>
                    </java>
                    <zip destfile="${project.build.directory}/${project.build.finalName}.zip" update="true" keepcompression="true"
                         basedir="${project.build.directory}/repository" includes="javadoc/**"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-p2-director-plugin</artifactId>
            <executions>
              <execution>
                <id>archive</id>
                <goals><goal>archive-products</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
