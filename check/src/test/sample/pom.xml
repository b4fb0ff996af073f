<?xml version="1.0" encoding="UTF-8"?>
<!-- SampleProjectIT gives it the versions, and the plugin's entry from the manual. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>shop</groupId>
  <artifactId>shop</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>models</module>
    <module>app</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.gsonextend</groupId>
      <artifactId>gson-extend</artifactId>
      <version>${our.version}</version>
    </dependency>
  </dependencies>

  <!-- Reading from the repository of the running build saves downloads. -->
  <repositories>
    <repository><id>cache</id><url>${cache}</url></repository>
  </repositories>
  <pluginRepositories>
    <pluginRepository><id>cache</id><url>${cache}</url></pluginRepository>
  </pluginRepositories>

  <build>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
        <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
        <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.6</version></plugin>
        <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <!-- the check -->
    </plugins>
  </build>
</project>
