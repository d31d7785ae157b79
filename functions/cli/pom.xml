<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.catchlimit</groupId>
    <artifactId>catchlimit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>catchlimit-cli</artifactId>
  <description>Commands, progress and messages; builds the jar, which is also the Lambda package.</description>

  <dependencies>
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-aws</artifactId>
    </dependency>
    <!-- The analyses in the jar. No code names them: a ServiceLoader finds them. -->
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-escapement</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-indirect</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-projection</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>org.catchlimit</groupId>
      <artifactId>catchlimit-browser</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/catchlimit.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.catchlimit.cli.Main</mainClass>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer">
                  <addHeader>false</addHeader>
                </transformer>
                <!-- Every library's licence goes with it, that of the font too. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
