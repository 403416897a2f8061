<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.durata.feature" label="Durata Survival Analysis" version="${project.version}" provider-name="Durata">
  <description>
    Nodes that fit, check and apply models for time-to-event data with any kind of censoring.
  </description>
  <copyright>Copyright the Durata contributors.</copyright>
  <license url="https://www.gnu.org/licenses/gpl-3.0.html">
    Durata is free software: you can redistribute it and modify it under the terms of the GNU General Public
    License, version 3 or any later version. It comes with no warranty. It contains libraries under the Apache
    License 2.0.
  </license>
  <plugin id="org.durata.nodes" version="${project.version}" unpack="false"/>
</feature>
