<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <config key="response">
        <entry key="form" type="xstring" value="BOUNDS"/>
        <entry key="left" type="xstring" value="end_left"/>
        <entry key="right" type="xstring" value="end_right"/>
        <entry key="time" type="xstring" value=""/>
        <entry key="event" type="xstring" value=""/>
        <config key="eventValues">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="start" type="xstring" value="x"/>
        <entry key="observedUntil" type="xstring" value=""/>
        <entry key="unit" type="xstring" value="DAYS"/>
    </config>
    <config key="rows">
        <entry key="weight" type="xstring" value=""/>
        <entry key="failOnMissing" type="xboolean" value="false"/>
        <entry key="dropInvalid" type="xboolean" value="false"/>
    </config>
    <config key="covariates">
        <config key="columns">
            <entry key="mode" type="xstring" value="MANUAL"/>
            <config key="patternFilter">
                <entry key="pattern" type="xstring" value=""/>
                <entry key="isCaseSensitive" type="xboolean" value="false"/>
                <entry key="isInverted" type="xboolean" value="false"/>
            </config>
            <config key="manualFilter">
                <config key="manuallySelected">
                    <entry key="array-size" type="xint" value="1"/>
                    <entry key="0" type="xstring" value="x"/>
                </config>
                <config key="manuallyDeselected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <entry key="includeUnknownColumns" type="xboolean" value="false"/>
            </config>
            <config key="typeFilter">
                <config key="selectedTypes">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
            </config>
        </config>
        <config key="references"/>
    </config>
    <config key="confidence">
        <entry key="level" type="xdouble" value="0.95"/>
    </config>
    <entry key="lower" type="xstring" value="z_left"/>
    <entry key="upper" type="xstring" value="z_right"/>
    <config key="further"/>
    <entry key="origin" type="xstring" value="INTERVAL"/>
    <entry key="originLower" type="xstring" value="origin_left"/>
    <entry key="originUpper" type="xstring" value="origin_right"/>
    <entry key="distribution" type="xstring" value="WEIBULL"/>
    <entry key="curveValues" type="xstring" value=""/>
    <config key="support">
        <entry key="kind" type="xstring" value="LIST"/>
        <entry key="gridPoints" type="xint" value="50"/>
        <entry key="points" type="xstring" value="2, 3, 4, 5, 6, 7, 8, 9, 10, 11 | 1 2 3 4 5 6"/>
    </config>
    <entry key="restarts" type="xint" value="4"/>
    <entry key="seed" type="xlong" value="1"/>
</config>
