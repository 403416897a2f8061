<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.durata.feature" version="0.0.0">
    <category name="org.durata"/>
  </feature>
  <category-def name="org.durata" label="Durata">
    <description>Survival analysis with any kind of censoring.</description>
  </category-def>
</site>
