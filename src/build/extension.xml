<?xml version="1.0" encoding="UTF-8"?>
<!--
  Packs midrank.oxt. Maven runs this once it has built ${stage}/midrank-calc.jar, and gives
  ${target}, ${version}, and the path maven.test.classpath.
-->
<project name="extension" default="extension">
  <property name="stage" location="${target}/extension"/>
  <import file="uno-types.xml"/>

  <macrodef name="pack-extension">
    <attribute name="file"/>
    <sequential>
      <copy file="extension/description.xml" todir="${stage}" overwrite="true" encoding="UTF-8">
        <filterset><filter token="version" value="${version}"/></filterset>
      </copy>
      <delete file="@{file}"/>
      <zip destfile="@{file}" level="9">
        <fileset dir="extension" excludes="description.xml"/>
        <fileset dir="${stage}"/>
        <fileset dir="." includes="registry/*.xcu LICENSE NOTICE"/>
        <fileset dir="${target}">
          <include name="templates/**/*.ots"/>
          <include name="licenses/commons-math3*/*"/>
          <include name="licenses/commons-numbers-*/*"/>
          <include name="licenses/commons-rng-*/*"/>
          <include name="licenses/commons-statistics-*/*"/>
        </fileset>
      </zip>
    </sequential>
  </macrodef>

  <!-- For midrank.jar, which may travel without the zip's licenses folder. -->
  <target name="licenses">
    <concat destfile="${target}/all-licenses.txt" encoding="UTF-8" fixlastline="true">
      <file file="LICENSE"/>
      <sort><fileset dir="${target}/licenses"/></sort>
    </concat>
  </target>

  <target name="completion">
    <java classname="org.midrank.cli.Main" classpathref="maven.test.classpath" fork="true" failonerror="true"
          output="${target}/midrank-completion.bash" logError="true">
      <arg value="completion"/>
    </java>
  </target>

  <target name="check-templates">
    <uptodate property="templates.current" targetfile="${target}/templates-work/done">
      <srcfiles dir="src/main/java/org/midrank"
                includes="coursework/ files/ formula/ sheet/model/ functions/ cells/ stats/ exact/"/>
    </uptodate>
  </target>

  <!-- Calc makes the .ots files, with an extension that does not hold them yet. -->
  <target name="templates" depends="uno-types, check-templates" unless="templates.current">
    <property name="work" location="${target}/templates-work"/>
    <delete dir="${target}/templates"/>
    <delete dir="${work}"/>
    <mkdir dir="${work}"/>
    <pack-extension file="${work}/midrank.oxt"/>
    <java classname="org.midrank.coursework.templates.Templates" classpathref="maven.test.classpath"
          fork="true" failonerror="true">
      <!-- A short run is over before the optimising compiler would pay. -->
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg file="${target}/templates"/>
      <arg file="${work}/midrank.oxt"/>
      <arg file="${work}/office"/>
      <arg file="${libreoffice.sdk}"/>
    </java>
    <touch file="${work}/done"/>
  </target>

  <!-- The extension takes the .ots files; the zip takes both forms. -->
  <target name="extension" depends="uno-types, licenses, completion, templates">
    <pack-extension file="${target}/midrank.oxt"/>
  </target>
</project>
