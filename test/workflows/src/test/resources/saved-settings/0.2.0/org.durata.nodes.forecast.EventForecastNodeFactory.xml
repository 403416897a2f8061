<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="age" type="xstring" value="signed_up"/>
    <entry key="count" type="xstring" value=""/>
    <entry key="group" type="xstring" value="plan"/>
    <entry key="coverEnd" type="xstring" value="1500"/>
    <entry key="periods" type="xint" value="4"/>
    <entry key="length" type="xdouble" value="3.0"/>
    <entry key="unit" type="xstring" value="MONTHS"/>
    <entry key="asOf" type="xstring" value=""/>
    <entry key="payment" type="xstring" value="REVENUE"/>
    <entry key="amount" type="xstring" value="monthly_fee"/>
    <entry key="discountRate" type="xdouble" value="0.02"/>
    <config key="confidence">
        <entry key="level" type="xdouble" value="0.95"/>
    </config>
</config>
