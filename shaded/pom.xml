<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.gsonextend</groupId>
    <artifactId>gson-extend-parent</artifactId>
    <version>2.14.0-2</version>
  </parent>
  <artifactId>gson-extend-shaded</artifactId>
  <name>gson-extend shaded</name>
  <description>gson-extend and its extras, relocated so that they run beside any other Gson.</description>

  <properties>
    <!-- What com.google.gson becomes: in classes, sources, shrinker rules, module and bundle. -->
    <shaded.prefix>io.github.gsonextend.gson</shaded.prefix>
    <!--
      What stays in com.google.gson.extend, so that one compiled model serves both jars: the public
      types that mention no Gson type. RelocatedJarIT derives the set from the class files.
    -->
    <shaded.shared>annotations|Convertor|FieldConverter|FieldMustBeNull|IgnoredField|NullableField|OptionalField</shaded.shared>

    <relocated.sources>${project.build.directory}/relocated-sources</relocated.sources>
  </properties>

  <dependencies>
    <!-- Packed into the jar; optional keeps them from the other modules. -->
    <dependency>
      <groupId>io.github.gsonextend</groupId>
      <artifactId>gson-extend</artifactId>
      <version>${project.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>io.github.gsonextend</groupId>
      <artifactId>gson-extend-extras</artifactId>
      <version>${project.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.mvel</groupId>
      <artifactId>mvel2</artifactId>
      <version>2.5.4.Final</version>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>NOTICE</include>
        </includes>
      </resource>
    </resources>

    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <pomElements>
            <dependencies>remove</dependencies>
          </pomElements>
        </configuration>
      </plugin>

      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>osgi-version</id>
            <goals>
              <goal>parse-version</goal>
            </goals>
          </execution>
          <!-- After compilation: these are only for the sources and Javadoc jars. -->
          <execution>
            <id>relocated-sources</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${relocated.sources}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Otherwise a second build would shade the jar that the first one shaded. -->
          <forceCreation>true</forceCreation>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
            <manifest>
              <addDefaultEntries>false</addDefaultEntries>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <manifestEntries>
              <Multi-Release>true</Multi-Release>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-Name>${project.artifactId}</Bundle-Name>
              <Bundle-SymbolicName>${shaded.prefix}</Bundle-SymbolicName>
              <Bundle-Version>${parsedVersion.osgiVersion}</Bundle-Version>
              <Bundle-License>Apache-2.0</Bundle-License>
              <Export-Package>${shaded.prefix};${shaded.prefix}.annotations;${shaded.prefix}.reflect;${shaded.prefix}.stream;${shaded.prefix}.extend;${shaded.prefix}.extras;${shaded.prefix}.typeadapters;com.google.gson.extend;com.google.gson.extend.annotations;version="${gson.version}"</Export-Package>
              <Import-Package>sun.misc;resolution:=optional</Import-Package>
              <Require-Capability>osgi.ee;filter:="(&amp;(osgi.ee=JavaSE)(version=1.8))"</Require-Capability>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>

      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <includes>
                  <include>io.github.gsonextend:*</include>
                  <include>org.mvel:mvel2</include>
                </includes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>io.github.gsonextend:gson-extend</artifact>
                  <includes>
                    <include>com/**</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>io.github.gsonextend:gson-extend-extras</artifact>
                  <includes>
                    <include>com/**</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>org.mvel:mvel2</artifact>
                  <includes>
                    <include>org/**</include>
                  </includes>
                  <excludes>
                    <exclude>org/mvel2/jsr223/**</exclude>
                    <exclude>org/mvel2/sh/**</exclude>
                    <!-- Its copy of ASM has a licence of its own, and no class is generated. -->
                    <exclude>org/mvel2/asm/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>org.mvel2</pattern>
                  <shadedPattern>${shaded.prefix}.internal.extend.mvel2</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.gson</pattern>
                  <shadedPattern>${shaded.prefix}</shadedPattern>
                  <excludes>
                    <exclude>%regex[com/google/gson/extend/(${shaded.shared})\b[\s\S]*]</exclude>
                  </excludes>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <groupId>org.moditect</groupId>
        <artifactId>moditect-maven-plugin</artifactId>
        <version>1.2.2.Final</version>
        <executions>
          <execution>
            <id>module-info</id>
            <phase>package</phase>
            <goals>
              <goal>add-module-info</goal>
            </goals>
            <configuration>
              <jvmVersion>9</jvmVersion>
              <overwriteExistingFiles>true</overwriteExistingFiles>
              <module>
                <moduleInfoSource>
                  module ${shaded.prefix} {
                    exports ${shaded.prefix};
                    exports ${shaded.prefix}.annotations;
                    exports ${shaded.prefix}.reflect;
                    exports ${shaded.prefix}.stream;
                    exports ${shaded.prefix}.extend;
                    exports ${shaded.prefix}.extras;
                    exports ${shaded.prefix}.typeadapters;
                    exports com.google.gson.extend;
                    exports com.google.gson.extend.annotations;
                    requires static java.logging;
                    requires static java.sql;
                    requires static jdk.unsupported;
                  }
                </moduleInfoSource>
              </module>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <!-- The shade plugin would rewrite the package line of the shared types too. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>relocate-text</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/relocate-text.xml">
                  <property name="prefix" value="${shaded.prefix}"/>
                  <property name="shared" value="${shaded.shared}"/>
                  <property name="sources" value="${relocated.sources}"/>
                  <property name="classes" value="${project.build.outputDirectory}"/>
                </ant>
              </target>
            </configuration>
          </execution>
          <execution>
            <!-- ModiTect leaves the jar readable by its owner alone. -->
            <id>readable-jar</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <chmod file="${project.build.directory}/${project.build.finalName}.jar" perm="a+r"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <sourceFileIncludes>
                <sourceFileInclude>**/*.java</sourceFileInclude>
              </sourceFileIncludes>
              <sourceFileExcludes>
                <sourceFileExclude>**/internal/**</sourceFileExclude>
              </sourceFileExcludes>
              <!-- The internal classes are not documented, but signatures mention them. -->
              <additionalOptions>-sourcepath ../../relocated-sources</additionalOptions>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
