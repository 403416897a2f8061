<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <config key="response">
        <entry key="form" type="xstring" value="BOUNDS"/>
        <entry key="left" type="xstring" value="left"/>
        <entry key="right" type="xstring" value="right"/>
        <entry key="time" type="xstring" value=""/>
        <entry key="event" type="xstring" value=""/>
        <config key="eventValues">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="start" type="xstring" value=""/>
        <entry key="observedUntil" type="xstring" value=""/>
        <entry key="unit" type="xstring" value="DAYS"/>
    </config>
    <config key="rows">
        <entry key="weight" type="xstring" value=""/>
        <entry key="failOnMissing" type="xboolean" value="false"/>
        <entry key="dropInvalid" type="xboolean" value="false"/>
    </config>
    <entry key="group" type="xstring" value="treatment"/>
    <config key="confidence">
        <entry key="level" type="xdouble" value="0.95"/>
    </config>
    <entry key="intervalScale" type="xstring" value="LOG"/>
</config>
