<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="durata" name="Survival Analysis (Durata)"
              description="Models and tests for time-to-event data with any kind of censoring."
              icon="org/durata/nodes/icons/category.png"/>
  </extension>
  <extension point="org.knime.core.PortType">
    <portType name="Durata Model" color="#0072b2"
              objectClass="org.durata.nodes.glue.ModelPort"
              objectSerializer="org.durata.nodes.glue.ModelPort$Serializer"
              specClass="org.durata.nodes.glue.ModelPortSpec"
              specSerializer="org.durata.nodes.glue.ModelPortSpec$Serializer"/>
  </extension>
  <extension point="org.knime.core.DataValueFormatter">
    <formatter formatterClass="org.durata.nodes.glue.SignificantDigits"
               factoryClass="org.durata.nodes.glue.SignificantDigits$Factory"/>
  </extension>
  <!-- The build registers every concrete class whose name ends in NodeFactory. -->
  <extension point="org.knime.workbench.repository.nodes">
    ${replace;${sort;${classes;CONCRETE;NAMED;org.durata.nodes.*NodeFactory}};(.+);<node category-path="/community/durata" factory-class="$1"/>; }
  </extension>
</plugin>
