<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.gsonextend</groupId>
    <artifactId>gson-extend-parent</artifactId>
    <version>2.14.0-2</version>
  </parent>
  <artifactId>gson-extend-consumers</artifactId>
  <packaging>pom</packaging>
  <name>gson-extend consumers</name>
  <description>Tests of the packaged jars from outside. -Pall-consumers adds the slow ones.</description>

  <modules>
    <module>packaged</module>
    <module>hibernate-7</module>
    <module>hibernate-5</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Its check for changes warns about a module that has no classes but its tests. -->
          <useIncrementalCompilation>false</useIncrementalCompilation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>all-consumers</id>
      <modules>
        <module>spring-boot</module>
        <module>spark</module>
      </modules>
    </profile>
  </profiles>
</project>
