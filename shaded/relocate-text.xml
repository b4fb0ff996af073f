<?xml version="1.0" encoding="UTF-8"?>
<!-- Relocates what is text: the sources, the shrinker rules and GraalVM's metadata. pom.xml passes the properties. -->
<project name="relocate-text" default="all">
  <property name="moved" value="com\.google\.gson\b(?!\.extend\.(${shared})\b)"/>

  <target name="all" depends="sources,rules,native-image"/>

  <target name="sources">
    <loadresource property="prefix.path">
      <string value="${prefix}"/>
      <filterchain>
        <replacestring from="." to="/"/>
      </filterchain>
    </loadresource>
    <selector id="shared">
      <filename regex="^com.google.gson.extend.(${shared})\b"/>
    </selector>
    <multirootfileset id="shared.files" basedirs="../gson/src/main/java">
      <selector refid="shared"/>
    </multirootfileset>
    <multirootfileset id="moved.files" basedirs="../gson/vendor,../gson/src/main/java,../extras/src/main/java"
        includes="com/google/gson/**/*.java">
      <not>
        <selector refid="shared"/>
      </not>
    </multirootfileset>

    <delete dir="${sources}"/>
    <copy todir="${sources}">
      <resources refid="shared.files"/>
    </copy>
    <copy todir="${sources}" encoding="UTF-8">
      <resources refid="moved.files"/>
      <globmapper from="com/google/gson/*" to="${prefix.path}/*" handledirsep="true"/>
      <filterchain>
        <replaceregex pattern="${moved}" replace="${prefix}" flags="g"/>
        <replacestring from="org.mvel2" to="${prefix}.internal.extend.mvel2"/>
        <!-- On the same line, so that line numbers still match the classes. -->
        <replacestring from="package ${prefix}.extend;" to="package ${prefix}.extend; import com.google.gson.extend.*;"/>
      </filterchain>
    </copy>
  </target>

  <target name="rules">
    <property name="rules" value="${classes}/META-INF/proguard/gson-extend-shaded.pro"/>
    <concat destfile="${rules}" encoding="UTF-8">
      <file file="../proguard.cfg"/>
      <filterchain>
        <replaceregex pattern="${moved}" replace="${prefix}" flags="g"/>
        <replacestring from="org.mvel2" to="${prefix}.internal.extend.mvel2"/>
      </filterchain>
    </concat>
    <concat destfile="${rules}" append="true" encoding="UTF-8">
      <file file="host.pro"/>
    </concat>
  </target>

  <target name="native-image">
    <copy file="../gson/src/main/resources/META-INF/native-image/io.github.gsonextend/gson-extend/reflect-config.json"
        todir="${classes}/META-INF/native-image/io.github.gsonextend/gson-extend-shaded" encoding="UTF-8" overwrite="true">
      <filterchain>
        <replaceregex pattern="${moved}" replace="${prefix}" flags="g"/>
      </filterchain>
    </copy>
  </target>
</project>
