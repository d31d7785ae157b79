<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.catchlimit</groupId>
    <artifactId>catchlimit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>catchlimit-browser</artifactId>
  <description>The escapement engine compiled to JavaScript, and the page's what-if panel.</description>

  <properties>
    <teavm.version>0.13.1</teavm.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-escapement</artifactId>
    </dependency>
    <!-- TeaVM is needed to build the script, and is not in the jar. -->
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-classlib</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-jso</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-core</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-tooling</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-testkit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!--
        TeaVM's own plugin runs inside Maven, and the order of what it writes follows the identity hashes of
        objects, which differ from one build to the next. In a JVM of its own they can all be made equal.
      -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <java classname="org.catchlimit.browser.ScriptBuild" classpathref="maven.compile.classpath" fork="true" failonerror="true">
                  <jvmarg value="-XX:+IgnoreUnrecognizedVMOptions"/>
                  <jvmarg value="-XX:+UnlockExperimentalVMOptions"/>
                  <jvmarg value="-XX:hashCode=2"/>
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <jvmarg value="-XX:+UseSerialGC"/>
                  <arg value="${project.build.outputDirectory}/org/catchlimit/browser"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
