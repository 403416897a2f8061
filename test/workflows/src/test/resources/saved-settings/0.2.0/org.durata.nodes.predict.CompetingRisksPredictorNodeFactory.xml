<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="times" type="xstring" value="12, 60"/>
    <entry key="timeColumn" type="xstring" value=""/>
    <entry key="ageColumn" type="xstring" value="age_group"/>
    <entry key="fromAge" type="xboolean" value="true"/>
    <entry key="intervals" type="xboolean" value="true"/>
    <config key="confidence">
        <entry key="level" type="xdouble" value="0.95"/>
    </config>
</config>
