<?xml version="1.0" encoding="UTF-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <version>1</version>
    <language>und-Gujr</language>
    <description>A few Gujarati letters, to show the commands. It is no registry's table.</description>
  </meta>
  <data>
    <char cp="0032"><var cp="0AB0" type="blocked"/></char>
    <range first-cp="0A95" last-cp="0AA8" tag="consonant"/>
    <char cp="0AB0" tag="consonant"><var cp="0032" type="blocked"/></char>
    <char cp="0AB8" tag="consonant"/>
    <char cp="0ABE" when="follows-consonant"/>
  </data>
  <rules>
    <rule name="follows-consonant" comment="A matra needs its consonant">
      <look-behind><class from-tag="consonant"/></look-behind>
      <anchor/>
    </rule>
  </rules>
</lgr>
