<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.coppice.uima.TranslationAnnotator</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>Coppice translator</name>
    <description>Annotates each sentence with its translation.</description>
    <configurationParameters>
      <configurationParameter>
        <name>targetLanguage</name>
        <description>The language to translate into. Without it, any translator from the document's language will do.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>sentenceType</name>
        <description>The annotation type whose spans are translated. Without it, the annotator finds the sentences of each line.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
      </configurationParameter>
      <configurationParameter>
        <name>model</name>
        <description>The model folder, in a pipeline outside OSGi that has coppice-embed on its class path.</description>
        <type>String</type>
        <multiValued>false</multiValued>
        <mandatory>false</mandatory>
      </configurationParameter>
    </configurationParameters>
    <typeSystemDescription>
      <types>
        <typeDescription>
          <name>org.coppice.uima.Translation</name>
          <description>The translation of the text that it covers.</description>
          <supertypeName>uima.tcas.Annotation</supertypeName>
          <features>
            <featureDescription>
              <name>text</name>
              <description>The translation.</description>
              <rangeTypeName>uima.cas.String</rangeTypeName>
            </featureDescription>
            <featureDescription>
              <name>language</name>
              <description>The BCP 47 tag of its language.</description>
              <rangeTypeName>uima.cas.String</rangeTypeName>
            </featureDescription>
            <featureDescription>
              <name>score</name>
              <description>The model's score for it.</description>
              <rangeTypeName>uima.cas.Double</rangeTypeName>
            </featureDescription>
          </features>
        </typeDescription>
      </types>
    </typeSystemDescription>
    <capabilities>
      <capability>
        <inputs/>
        <outputs>
          <type allAnnotatorFeatures="true">org.coppice.uima.Translation</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
      <outputsNewCASes>false</outputsNewCASes>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
