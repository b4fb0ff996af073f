<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.github.gsonextend</groupId>
  <artifactId>gson-extend-parent</artifactId>
  <version>2.14.0-2</version>
  <packaging>pom</packaging>
  <name>gson-extend parent</name>
  <description>Gson, with conversion of single fields by annotation.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <modules>
    <module>patches</module>
    <module>gson</module>
    <module>extras</module>
    <module>kotlin</module>
    <module>shaded</module>
    <module>check</module>
    <module>examples</module>
    <module>metrics</module>
    <module>consumers</module>
  </modules>

  <properties>
    <!-- patches/tool rebase rewrites these two. -->
    <gson.version>2.14.0</gson.version>
    <gson.sha256>a4873f0ef88981cab520c3d7449cd89a68e605f15e9fe46e1aa2c77d5f87eb6f</gson.sha256>

    <maven.compiler.release>8</maven.compiler.release>
    <maven.compiler.testRelease>17</maven.compiler.testRelease>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-21T00:00:00Z</project.build.outputTimestamp>

    <!-- -Dcorpus=FOLDER gives the tests public JSON documents. Without it, those that read them are skipped. -->

    <!-- The last google-java-format that runs on JDK 17. -->
    <format.version>1.28.0</format.version>
    <!-- Modules built for Java 8 set 9: at 8, javac warns that @NullMarked may target a module. -->
    <lint.release>17</lint.release>
    <!-- The vendored tree and generated code are not ours to lint. -->
    <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*/(gson/vendor|generated-sources|generated-test-sources)/.*</errorprone>
    <!-- The packaged jar's internal classes have lost their nullness, so only the core checks against it. -->
    <nullaway.unannotated>io.github.gsonextend.gson,com.google.gson.internal.extend</nullaway.unannotated>
    <nullaway>-Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=com.google.gson.extend,com.google.gson.internal.extend,com.google.gson.extras,com.google.gson.kotlin,com.google.gson.typeadapters,io.github.gsonextend -XepOpt:NullAway:UnannotatedSubPackages=${nullaway.unannotated}</nullaway>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.errorprone</groupId>
      <artifactId>error_prone_annotations</artifactId>
      <version>2.48.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <version>4.13.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.truth</groupId>
      <artifactId>truth</artifactId>
      <version>1.4.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.6</version>
          <configuration>
            <useModulePath>false</useModulePath>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <version>3.5.6</version>
          <configuration>
            <useModulePath>false</useModulePath>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.4.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.12.0</version>
          <configuration>
            <quiet>true</quiet>
            <!-- With release 8 it would warn that @NullMarked may target a module. -->
            <release>9</release>
            <notimestamp>true</notimestamp>
            <locale>en</locale>
            <doclint>all,-missing,-reference</doclint>
            <detectOfflineLinks>false</detectOfflineLinks>
            <legacyMode>true</legacyMode>
            <detectJavaApiLink>false</detectJavaApiLink>
            <bottom>Apache License 2.0</bottom>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.4</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>build-helper-maven-plugin</artifactId>
          <version>3.6.2</version>
        </plugin>
        <!-- A published module names this plugin, and its POM then stands without the parent. -->
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>flatten-maven-plugin</artifactId>
          <version>1.8.0</version>
          <configuration>
            <flattenMode>ossrh</flattenMode>
          </configuration>
          <executions>
            <execution>
              <id>flatten</id>
              <phase>process-resources</phase>
              <goals>
                <goal>flatten</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
          <configuration>
            <java>
              <includes>
                <include>src/**/*.java</include>
              </includes>
              <googleJavaFormat>
                <version>${format.version}</version>
              </googleJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- The quickest way to the demo, which examples/pom.xml runs. -->
    <profile>
      <id>demo</id>
      <properties>
        <maven.test.skip>true</maven.test.skip>
        <maven.javadoc.skip>true</maven.javadoc.skip>
      </properties>
    </profile>
    <!-- The first google-java-format that Spotless accepts on JDK 25. -->
    <profile>
      <id>jdk25</id>
      <activation>
        <jdk>[25,)</jdk>
      </activation>
      <properties>
        <format.version>1.30.0</format.version>
      </properties>
    </profile>
    <!-- Error Prone and Spotless on all our code; NullAway and -Xlint on the source alone. -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <!-- A pass of its own, so that it sees src/main/java only and the jars do not depend on it. -->
              <execution>
                <id>lint</id>
                <phase>process-classes</phase>
                <goals>
                  <!-- The compile goal would make this pass's classes the module's artifact. -->
                  <goal>testCompile</goal>
                </goals>
                <configuration>
                  <compileSourceRoots>
                    <compileSourceRoot>${project.basedir}/src/main/java</compileSourceRoot>
                  </compileSourceRoots>
                  <testRelease>${lint.release}</testRelease>
                  <!-- The incremental mode warns that the tests' classes do not exist yet. -->
                  <useIncrementalCompilation>false</useIncrementalCompilation>
                  <outputDirectory>${project.build.directory}/lint-classes</outputDirectory>
                  <generatedTestSourcesDirectory>${project.build.directory}/lint-sources</generatedTestSourcesDirectory>
                  <failOnWarning>true</failOnWarning>
                  <showWarnings>true</showWarnings>
                  <compilerArgs combine.self="override">
                    <arg>-Xlint:all,-options,-processing</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>-XDaddTypeAnnotationsToSymbol=true</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>${errorprone} ${nullaway}</arg>
                  </compilerArgs>
                  <annotationProcessorPaths combine.self="override">
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <failOnWarning>true</failOnWarning>
                  <showWarnings>true</showWarnings>
                  <compilerArgs combine.self="override">
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <!-- Models in tests have members that only Gson or an expression uses. -->
                    <arg>${errorprone} -Xep:UnusedVariable:OFF -Xep:UnusedMethod:OFF</arg>
                  </compilerArgs>
                  <annotationProcessorPaths combine.self="override">
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
