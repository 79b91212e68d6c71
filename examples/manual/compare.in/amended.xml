<?xml version="1.0" encoding="UTF-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <version>2</version>
    <language>und-Gujr</language>
    <description>A few Gujarati letters, to show the commands. It is no registry's table.</description>
  </meta>
  <data>
    <char cp="0032"/>
    <range first-cp="0A95" last-cp="0AA8" tag="consonant"/>
    <char cp="0AB0" tag="consonant"/>
    <char cp="0AB8" tag="consonant"/>
    <char cp="0ABE" when="follows-consonant"/>
  </data>
  <rules>
    <rule name="follows-consonant" comment="A matra needs its consonant">
      <look-behind><class from-tag="consonant"/></look-behind>
      <anchor/>
    </rule>
    <rule name="three-digits"><char cp="0032" count="3"/></rule>
    <action disp="invalid" match="three-digits"/>
  </rules>
</lgr>
