<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="sunvane" label="Sunvane">
    <description>Solar and wind studies.</description>
  </category-def>
  <feature id="org.sunvane.feature" version="0.0.0">
    <category name="sunvane"/>
  </feature>
  <feature id="org.sunvane.feature.source" version="0.0.0">
    <category name="sunvane"/>
  </feature>
  <!-- What a stock Eclipse lacks. Nothing of the platform belongs here, least of all its rewrapped Batik bundles. -->
  <bundle id="aopalliance.aopalliance" version="0.0.0"/>
  <bundle id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <bundle id="com.fasterxml.jackson.core.jackson-core" version="0.0.0"/>
  <bundle id="com.github.rzymek.opczip" version="0.0.0"/>
  <bundle id="com.google.gson" version="0.0.0"/>
  <bundle id="com.google.guava" version="0.0.0"/>
  <bundle id="com.google.guava.failureaccess" version="0.0.0"/>
  <bundle id="com.google.inject" version="0.0.0"/>
  <bundle id="com.samskivert.jmustache" version="0.0.0"/>
  <bundle id="de.siegmar.fastcsv" version="0.0.0"/>
  <bundle id="org.antlr.runtime" version="0.0.0"/>
  <bundle id="org.apache.commons.commons-codec" version="0.0.0"/>
  <bundle id="org.apache.commons.commons-compress" version="0.0.0"/>
  <bundle id="org.apache.commons.commons-io" version="0.0.0"/>
  <bundle id="org.apache.commons.lang3" version="0.0.0"/>
  <bundle id="org.apache.log4j" version="0.0.0"/>
  <bundle id="org.apache.xmlgraphics.batik-awt-util" version="0.0.0"/>
  <bundle id="org.commonmark" version="0.0.0"/>
  <bundle id="org.commonmark.ext-gfm-tables" version="0.0.0"/>
  <bundle id="org.commonmark.ext-heading-anchor" version="0.0.0"/>
  <bundle id="org.dhatim.fastexcel" version="0.0.0"/>
  <bundle id="org.dhatim.fastexcel-reader" version="0.0.0"/>
  <bundle id="org.eclipse.lsp4j" version="0.0.0"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc" version="0.0.0"/>
  <bundle id="org.eclipse.xtend.lib" version="0.0.0"/>
  <bundle id="org.eclipse.xtend.lib.macro" version="0.0.0"/>
  <bundle id="org.eclipse.xtext" version="0.0.0"/>
  <bundle id="org.eclipse.xtext.ide" version="0.0.0"/>
  <bundle id="org.eclipse.xtext.util" version="0.0.0"/>
  <bundle id="org.eclipse.xtext.xbase.lib" version="0.0.0"/>
  <bundle id="org.hipparchus.core" version="0.0.0"/>
  <bundle id="org.hipparchus.optim" version="0.0.0"/>
  <bundle id="org.hipparchus.stat" version="0.0.0"/>
  <bundle id="org.jfree.jfreechart" version="0.0.0"/>
  <bundle id="picocli" version="0.0.0"/>
  <bundle id="solarpositioning-osgi" version="0.0.0"/>
  <bundle id="stax2-api" version="0.0.0"/>
</site>
