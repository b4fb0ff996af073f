<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.gsonextend</groupId>
    <artifactId>gson-extend-consumers</artifactId>
    <version>2.14.0-2</version>
  </parent>
  <artifactId>gson-extend-consumers-spark</artifactId>
  <name>gson-extend consumers: Spark</name>

  <properties>
    <spark.artifact>spark-sql_2.12</spark.artifact>
    <spark.version>3.5.10</spark.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>${spark.artifact}</artifactId>
      <version>${spark.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.gsonextend</groupId>
      <artifactId>gson-extend-shaded</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <argLine>--add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED</argLine>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>localhost</SPARK_LOCAL_HOSTNAME>
          </environmentVariables>
          <redirectTestOutputToFile>true</redirectTestOutputToFile>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>spark-4</id>
      <activation>
        <jdk>[18,)</jdk>
      </activation>
      <properties>
        <spark.artifact>spark-sql_2.13</spark.artifact>
        <spark.version>4.3.0</spark.version>
      </properties>
    </profile>
  </profiles>
</project>
