<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.gsonextend</groupId>
    <artifactId>gson-extend-consumers</artifactId>
    <version>2.14.0-2</version>
  </parent>
  <artifactId>gson-extend-consumers-hibernate-7</artifactId>
  <name>gson-extend consumers: Hibernate 7</name>

  <dependencies>
    <dependency>
      <groupId>io.github.gsonextend</groupId>
      <artifactId>gson-extend</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.gsonextend</groupId>
      <artifactId>gson-extend-extras</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hibernate.orm</groupId>
      <artifactId>hibernate-core</artifactId>
      <version>7.4.17.Final</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <version>2.3.232</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
