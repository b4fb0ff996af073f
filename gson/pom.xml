<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.gsonextend</groupId>
    <artifactId>gson-extend-parent</artifactId>
    <version>2.14.0-2</version>
  </parent>
  <artifactId>gson-extend</artifactId>
  <name>gson-extend</name>
  <description>A drop-in replacement for Gson, with conversion of single fields by annotation.</description>

  <properties>
    <lint.release>9</lint.release>
    <nullaway.unannotated>io.github.gsonextend.gson</nullaway.unannotated>
    <upstream>${project.build.directory}/upstream</upstream>
    <lean>${project.build.directory}/lean</lean>
    <patch.tool>${project.build.directory}/patch-tool</patch.tool>
  </properties>

  <dependencies>
    <!-- Only for dialect = MVEL, which reaches it by reflection. -->
    <dependency>
      <groupId>org.mvel</groupId>
      <artifactId>mvel2</artifactId>
      <version>2.5.4.Final</version>
      <scope>runtime</scope>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>jakarta.persistence</groupId>
      <artifactId>jakarta.persistence-api</artifactId>
      <version>3.2.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>javax.persistence</groupId>
      <artifactId>persistence-api</artifactId>
      <version>1.0.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <version>5.24.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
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
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- Gives each dependency's path as a property, for Javadoc. -->
            <id>paths</id>
            <goals>
              <goal>properties</goal>
            </goals>
          </execution>
          <execution>
            <id>paths-of-jars</id>
            <phase>process-test-classes</phase>
            <goals>
              <goal>properties</goal>
            </goals>
          </execution>
          <execution>
            <id>upstream</id>
            <phase>initialize</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${upstream}</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>com.google.code.gson</groupId>
                  <artifactId>gson</artifactId>
                  <version>${gson.version}</version>
                  <classifier>sources</classifier>
                </artifactItem>
                <!-- Stock Gson, for japicmp and the differential tests. -->
                <artifactItem>
                  <groupId>com.google.code.gson</groupId>
                  <artifactId>gson</artifactId>
                  <version>${gson.version}</version>
                </artifactItem>
                <!-- The oracle of patches/backports. -->
                <artifactItem>
                  <groupId>com.google.code.gson</groupId>
                  <artifactId>gson</artifactId>
                  <version>2.15.0</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <!-- The patch tool is compiled here, so that this module builds without any other. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>compile-patch-tool</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/javac</executable>
              <arguments>
                <argument>-J-XX:TieredStopAtLevel=1</argument>
                <argument>--release=17</argument>
                <argument>-d</argument>
                <argument>${patch.tool}</argument>
                <argument>-sourcepath</argument>
                <argument>../patches/src/main/java</argument>
                <argument>../patches/src/main/java/io/github/gsonextend/patches/PatchTool.java</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <id>apply-patches</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-cp</argument>
                <argument>${patch.tool}</argument>
                <argument>io.github.gsonextend.patches.PatchTool</argument>
                <argument>..</argument>
                <argument>apply</argument>
                <argument>${upstream}/gson-${gson.version}-sources.jar</argument>
                <argument>${gson.sha256}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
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
          <execution>
            <id>vendor</id>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>vendor</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes>
                <exclude>module-info.java</exclude>
              </excludes>
              <!-- At release 8, javac warns that @NullMarked may target a module. -Plint shows all else. -->
              <showWarnings>false</showWarnings>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
      </plugin>

      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Mockito's spies need its agent, with which the JVM cannot share classes. -->
          <argLine>"-javaagent:${org.mockito:mockito-core:jar}" -Xshare:off</argLine>
          <systemPropertyVariables>
            <stock.gson>${upstream}/gson-${gson.version}.jar</stock.gson>
            <newer.gson>${upstream}/gson-2.15.0.jar</newer.gson>
          </systemPropertyVariables>
        </configuration>
      </plugin>

      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Otherwise a second build would add the descriptor to a jar that has one. -->
          <forceCreation>true</forceCreation>
          <classesDirectory>${lean}/classes</classesDirectory>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
            <manifest>
              <addDefaultEntries>false</addDefaultEntries>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <manifestEntries>
              <Multi-Release>true</Multi-Release>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-Name>gson-extend</Bundle-Name>
              <Bundle-SymbolicName>com.google.gson</Bundle-SymbolicName>
              <Bundle-Version>${parsedVersion.osgiVersion}</Bundle-Version>
              <Bundle-License>Apache-2.0</Bundle-License>
              <Export-Package>com.google.gson;uses:="com.google.gson.extend,com.google.gson.reflect,com.google.gson.stream";version="${gson.version}",com.google.gson.annotations;version="${gson.version}",com.google.gson.reflect;version="${gson.version}",com.google.gson.stream;uses:="com.google.gson";version="${gson.version}",com.google.gson.extend;uses:="com.google.gson,com.google.gson.reflect,com.google.gson.stream";version="${gson.version}",com.google.gson.extend.annotations;uses:="com.google.gson.extend";version="${gson.version}",com.google.gson.internal.extend.date;x-friends:="com.google.gson.extras",com.google.gson.internal.extend.error;x-friends:="com.google.gson.extras",com.google.gson.internal.extend.fit;x-friends:="com.google.gson.extras",com.google.gson.internal.extend.object;x-friends:="com.google.gson.extras",com.google.gson.internal.extend.reflect;x-friends:="com.google.gson.extras",com.google.gson.internal.extend.setup;x-friends:="com.google.gson.extras",com.google.gson.internal.extend.stream;x-friends:="com.google.gson.extras",com.google.gson.internal.extend.tape;x-friends:="com.google.gson.extras"</Export-Package>
              <Import-Package>sun.misc;resolution:=optional,org.mvel2;org.mvel2.integration;org.mvel2.integration.impl;org.mvel2.optimizers;version="[2.5,3)";resolution:=optional</Import-Package>
              <Require-Capability>osgi.ee;filter:="(&amp;(osgi.ee=JavaSE)(version=1.8))"</Require-Capability>
            </manifestEntries>
          </archive>
        </configuration>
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
                <moduleInfoFile>vendor/module-info.java</moduleInfoFile>
              </module>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <dependencies>
          <dependency>
            <groupId>org.ow2.asm</groupId>
            <artifactId>asm-tree</artifactId>
            <version>9.10.1</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>shrinker-rules</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <copy file="../proguard.cfg" tofile="${project.build.outputDirectory}/META-INF/proguard/gson.pro" overwrite="true"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <!-- This and the next keep the jar under a megabyte. -->
            <id>lean-classes</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${lean}"/>
                <java sourcefile="src/build/LeanClasses.java" classpathref="maven.plugin.classpath" fork="true" failonerror="true">
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <arg file="src/main/java"/>
                  <arg file="${project.build.outputDirectory}"/>
                  <arg file="${lean}/classes"/>
                </java>
              </target>
            </configuration>
          </execution>
          <execution>
            <!-- Without entries for folders, and the descriptor that ModiTect puts after each file. -->
            <id>lean-jar</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="jar" value="${project.build.directory}/${project.build.finalName}.jar"/>
                <move file="${jar}" tofile="${lean}/loose.jar"/>
                <zip destfile="${jar}" level="9" filesonly="true" roundup="false" zip64Mode="never">
                  <zipfileset src="${lean}/loose.jar" includes="META-INF/MANIFEST.MF"/>
                  <zipfileset src="${lean}/loose.jar" excludes="META-INF/MANIFEST.MF"/>
                </zip>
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
                <sourceFileInclude>com/google/gson/**/*.java</sourceFileInclude>
              </sourceFileIncludes>
              <sourceFileExcludes>
                <sourceFileExclude>com/google/gson/internal/**</sourceFileExclude>
              </sourceFileExcludes>
              <!-- The internal classes are not documented, but signatures mention them. -->
              <additionalOptions>-classpath '../../classes${path.separator}${org.jspecify:jspecify:jar}${path.separator}${com.google.errorprone:error_prone_annotations:jar}'</additionalOptions>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <executions>
          <execution>
            <goals>
              <goal>cmp</goal>
            </goals>
            <configuration>
              <oldVersion>
                <file>
                  <path>${upstream}/gson-${gson.version}.jar</path>
                </file>
              </oldVersion>
              <newVersion>
                <file>
                  <path>${project.build.directory}/${project.build.finalName}.jar</path>
                </file>
              </newVersion>
              <parameter>
                <onlyModified>true</onlyModified>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                <excludes>
                  <exclude>com.google.gson.internal.extend</exclude>
                </excludes>
              </parameter>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>check-patches</id>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <commandlineArgs>-cp "${patch.tool}" io.github.gsonextend.patches.PatchTool .. check</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Publishes the jar as com.google.code.gson:gson with our version. Deploying takes -Durl and -DrepositoryId. -->
    <profile>
      <id>as-gson</id>
      <properties>
        <as.gson.pom>${project.build.directory}/as-gson.pom</as.gson.pom>
        <as.gson.jars>${project.build.directory}/${project.build.finalName}</as.gson.jars>
        <maven.deploy.skip>true</maven.deploy.skip>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>as-gson</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <copy file=".flattened-pom.xml" tofile="${as.gson.pom}" overwrite="true"/>
                    <replace file="${as.gson.pom}" encoding="UTF-8">
                      <replacefilter token="groupId>${project.groupId}" value="groupId>com.google.code.gson"/>
                      <replacefilter token="artifactId>${project.artifactId}" value="artifactId>gson"/>
                    </replace>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-install-plugin</artifactId>
            <executions>
              <execution>
                <id>as-gson</id>
                <phase>install</phase>
                <goals>
                  <goal>install-file</goal>
                </goals>
                <configuration>
                  <pomFile>${as.gson.pom}</pomFile>
                  <file>${as.gson.jars}.jar</file>
                  <sources>${as.gson.jars}-sources.jar</sources>
                  <javadoc>${as.gson.jars}-javadoc.jar</javadoc>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-deploy-plugin</artifactId>
            <executions>
              <execution>
                <id>as-gson</id>
                <phase>deploy</phase>
                <goals>
                  <goal>deploy-file</goal>
                </goals>
                <configuration>
                  <pomFile>${as.gson.pom}</pomFile>
                  <file>${as.gson.jars}.jar</file>
                  <sources>${as.gson.jars}-sources.jar</sources>
                  <javadoc>${as.gson.jars}-javadoc.jar</javadoc>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
