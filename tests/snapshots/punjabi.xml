<?xml version="1.0" encoding="UTF-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <version comment="The revision of bharat-idn&apos;s export, and not of the draft.">2</version>
    <date>2026-12-23</date>
    <language>pa</language>
    <scope type="domain">xn--s9brj9c</scope>
    <unicode-version>11.0.0</unicode-version>
    <description type="text/plain">The Punjabi policy as bharat-idn reads it. A comment cites its clause as pa:section, or says that the matter is our decision. The rules hold whether or not a reader backtracks into a choice.

This format cannot state that a label is at most 63 octets as an A-label (rfc5890:2.3.2.1), so apply that limit to labels and to their variants separately.

The scope is our decision: pa:8 only proposes the ccTLD.

pa:2.note [stated] A note says that variants are strictly symmetric and not transitive, so that not too many of them are generated.
pa:2.note [stated] The note adds that this language has no case in which too many are generated.
pa:2.note [decided] We make each spelling in a row of the variant table a variant of every other spelling in that row.
pa:2.note [decided] To make a variant, we replace each place in a label at most once, and never replace the result again.

Contested reading pa-addak-plain-consonant: We reject a nukta or a cluster after an addak, because pa:1.4 allows only one plain consonant there. Some everyday words are correctly spelt that way, so the draft&apos;s grammar is the cause, not the spelling.

Contested reading pa-addak-after-syllable: We reject an addak after a digit or a hyphen, because pa:1.4 says that an addak falls on the syllable before it. The rule in pa:2.4 can be read as forbidding it only at the start of the label.

Contested reading pa-tippi-one-way: We accept a tippi after any vowel or matra, because pa:2.1 says only where a bindi is wrong. That rule can be read as allowing the tippi only in the places that it lists.

Contested reading proposed-cctld: Each draft proposes a top-level domain in §8, such as भारत for Hindi and भारतम् for Sanskrit. We reject a name under a domain that only other languages propose. That clause states no rule, so any language could be allowed to admit the name.</description>
    <references>
      <reference id="0">Draft Policy Document for Internationalized Domain Names: Punjabi, version 1.3 (2014)</reference>
    </references>
  </meta>
  <data>
    <char cp="002D" tag="dash" comment="pa:1.1: HYPHEN-MINUS" ref="0"/>
    <char cp="0030" tag="digit" comment="pa:1.1: DIGIT ZERO" ref="0"/>
    <char cp="0031" tag="digit" comment="pa:1.1: DIGIT ONE" ref="0"/>
    <char cp="0032" tag="digit" comment="pa:1.1: DIGIT TWO" ref="0"/>
    <char cp="0033" tag="digit" comment="pa:1.1: DIGIT THREE" ref="0"/>
    <char cp="0034" tag="digit" comment="pa:1.1: DIGIT FOUR" ref="0"/>
    <char cp="0035" tag="digit" comment="pa:1.1: DIGIT FIVE" ref="0"/>
    <char cp="0036" tag="digit" comment="pa:1.1: DIGIT SIX" ref="0"/>
    <char cp="0037" tag="digit" comment="pa:1.1: DIGIT SEVEN" ref="0"/>
    <char cp="0038" tag="digit" comment="pa:1.1: DIGIT EIGHT" ref="0"/>
    <char cp="0039" tag="digit" comment="pa:1.1: DIGIT NINE" ref="0"/>
    <char cp="0A02" tag="anusvara" comment="pa:5: GURMUKHI SIGN BINDI" ref="0"/>
    <char cp="0A03" tag="visarga" comment="pa:5: GURMUKHI SIGN VISARGA" ref="0"/>
    <char cp="0A05" tag="vowel" comment="pa:5: GURMUKHI LETTER A" ref="0"/>
    <char cp="0A06" tag="vowel" comment="pa:5: GURMUKHI LETTER AA" ref="0"/>
    <char cp="0A07" tag="vowel" comment="pa:5: GURMUKHI LETTER I" ref="0"/>
    <char cp="0A08" tag="vowel" comment="pa:5: GURMUKHI LETTER II" ref="0"/>
    <char cp="0A09" tag="vowel" comment="pa:5: GURMUKHI LETTER U" ref="0"/>
    <char cp="0A0A" tag="vowel" comment="pa:5: GURMUKHI LETTER UU" ref="0"/>
    <char cp="0A0F" tag="vowel" comment="pa:5: GURMUKHI LETTER EE" ref="0"/>
    <char cp="0A10" tag="vowel" comment="pa:5: GURMUKHI LETTER AI" ref="0"/>
    <char cp="0A13" tag="vowel" comment="pa:5: GURMUKHI LETTER OO" ref="0"/>
    <char cp="0A14" tag="vowel" comment="pa:5: GURMUKHI LETTER AU" ref="0"/>
    <char cp="0A15" tag="consonant" comment="pa:5: GURMUKHI LETTER KA" ref="0"/>
    <char cp="0A16" tag="consonant" comment="pa:5: GURMUKHI LETTER KHA" ref="0"/>
    <char cp="0A17" tag="consonant" comment="pa:5: GURMUKHI LETTER GA" ref="0"/>
    <char cp="0A18" tag="consonant" comment="pa:5: GURMUKHI LETTER GHA" ref="0"/>
    <char cp="0A19" tag="consonant" comment="pa:5: GURMUKHI LETTER NGA" ref="0"/>
    <char cp="0A1A" tag="consonant" comment="pa:5: GURMUKHI LETTER CA" ref="0"/>
    <char cp="0A1B" tag="consonant" comment="pa:5: GURMUKHI LETTER CHA" ref="0"/>
    <char cp="0A1C" tag="consonant" comment="pa:5: GURMUKHI LETTER JA" ref="0"/>
    <char cp="0A1D" tag="consonant" comment="pa:5: GURMUKHI LETTER JHA" ref="0"/>
    <char cp="0A1E" tag="consonant" comment="pa:5: GURMUKHI LETTER NYA" ref="0"/>
    <char cp="0A1F" tag="consonant" comment="pa:5: GURMUKHI LETTER TTA" ref="0"/>
    <char cp="0A20" tag="consonant" comment="pa:5: GURMUKHI LETTER TTHA" ref="0"/>
    <char cp="0A21" tag="consonant" comment="pa:5: GURMUKHI LETTER DDA" ref="0"/>
    <char cp="0A22" tag="consonant" comment="pa:5: GURMUKHI LETTER DDHA" ref="0"/>
    <char cp="0A23" tag="consonant" comment="pa:5: GURMUKHI LETTER NNA" ref="0"/>
    <char cp="0A24" tag="consonant" comment="pa:5: GURMUKHI LETTER TA" ref="0"/>
    <char cp="0A25" tag="consonant" comment="pa:5: GURMUKHI LETTER THA" ref="0"/>
    <char cp="0A26" tag="consonant" comment="pa:5: GURMUKHI LETTER DA" ref="0"/>
    <char cp="0A27" tag="consonant" comment="pa:5: GURMUKHI LETTER DHA" ref="0"/>
    <char cp="0A28" tag="consonant" comment="pa:5: GURMUKHI LETTER NA" ref="0"/>
    <char cp="0A2A" tag="consonant" comment="pa:5: GURMUKHI LETTER PA" ref="0"/>
    <char cp="0A2B" tag="consonant" comment="pa:5: GURMUKHI LETTER PHA" ref="0"/>
    <char cp="0A2C" tag="consonant" comment="pa:5: GURMUKHI LETTER BA" ref="0"/>
    <char cp="0A2D" tag="consonant" comment="pa:5: GURMUKHI LETTER BHA" ref="0"/>
    <char cp="0A2E" tag="consonant" comment="pa:5: GURMUKHI LETTER MA" ref="0"/>
    <char cp="0A2F" tag="consonant" comment="pa:5: GURMUKHI LETTER YA" ref="0"/>
    <char cp="0A30" tag="consonant" comment="pa:5: GURMUKHI LETTER RA" ref="0"/>
    <char cp="0A32" tag="consonant" comment="pa:5: GURMUKHI LETTER LA" ref="0"/>
    <char cp="0A35" tag="consonant" comment="pa:5: GURMUKHI LETTER VA" ref="0"/>
    <char cp="0A38" tag="consonant" comment="pa:5: GURMUKHI LETTER SA" ref="0"/>
    <char cp="0A39" tag="consonant" comment="pa:5: GURMUKHI LETTER HA" ref="0"/>
    <char cp="0A3C" tag="nukta" comment="pa:5: GURMUKHI SIGN NUKTA" ref="0"/>
    <char cp="0A3E" tag="matra" comment="pa:5: GURMUKHI VOWEL SIGN AA" ref="0"/>
    <char cp="0A3F" tag="matra" comment="pa:5: GURMUKHI VOWEL SIGN I" ref="0"/>
    <char cp="0A40" tag="matra" comment="pa:5: GURMUKHI VOWEL SIGN II" ref="0"/>
    <char cp="0A41" tag="matra" comment="pa:5: GURMUKHI VOWEL SIGN U" ref="0"/>
    <char cp="0A42" tag="matra" comment="pa:5: GURMUKHI VOWEL SIGN UU" ref="0"/>
    <char cp="0A47" tag="matra" comment="pa:5: GURMUKHI VOWEL SIGN EE" ref="0"/>
    <char cp="0A48" tag="matra" comment="pa:5: GURMUKHI VOWEL SIGN AI" ref="0"/>
    <char cp="0A4B" tag="matra" comment="pa:5: GURMUKHI VOWEL SIGN OO" ref="0"/>
    <char cp="0A4C" tag="matra" comment="pa:5: GURMUKHI VOWEL SIGN AU" ref="0"/>
    <char cp="0A4D" tag="halant" comment="pa:5: GURMUKHI SIGN VIRAMA" ref="0"/>
    <char cp="0A5C" tag="consonant" comment="pa:5: GURMUKHI LETTER RRA" ref="0"/>
    <char cp="0A70" tag="anusvara" comment="pa:5: GURMUKHI TIPPI" ref="0"/>
    <char cp="0A71" tag="addak" comment="pa:5: GURMUKHI ADDAK" ref="0"/>
  </data>
  <rules>
    <class name="C" from-tag="consonant" comment="pa:5" ref="0"/>
    <class name="V" from-tag="vowel" comment="pa:5" ref="0"/>
    <class name="M" from-tag="matra" comment="pa:5" ref="0"/>
    <class name="D" from-tag="anusvara" comment="pa:5" ref="0"/>
    <class name="X" from-tag="visarga" comment="pa:5" ref="0"/>
    <class name="H" from-tag="halant" comment="pa:5" ref="0"/>
    <class name="N" from-tag="nukta" comment="pa:5" ref="0"/>
    <class name="A" from-tag="addak" comment="pa:5" ref="0"/>
    <class name="digit" from-tag="digit" comment="pa:1.1" ref="0"/>
    <class name="dash" from-tag="dash" comment="pa:1.1" ref="0"/>
    <rule name="vowel-sequence" comment="pa:1.3: vowel-sequence = V [D / X]" ref="0">
      <rule>
        <class by-ref="V"/>
        <rule count="0:1">
          <choice>
            <class by-ref="D"/>
            <class by-ref="X"/>
          </choice>
        </rule>
      </rule>
    </rule>
    <rule name="consonant-sequence" comment="pa:1.4: consonant-sequence = [C [N] H] C [N] [D / X / M [D / X]] / A C [D / X / M [D / X]]" ref="0">
      <choice>
        <rule>
          <rule count="0:1">
            <class by-ref="C"/>
            <rule count="0:1">
              <class by-ref="N"/>
            </rule>
            <class by-ref="H"/>
          </rule>
          <class by-ref="C"/>
          <rule count="0:1">
            <class by-ref="N"/>
          </rule>
          <rule count="0:1">
            <choice>
              <class by-ref="D"/>
              <class by-ref="X"/>
              <rule>
                <class by-ref="M"/>
                <rule count="0:1">
                  <choice>
                    <class by-ref="D"/>
                    <class by-ref="X"/>
                  </choice>
                </rule>
              </rule>
            </choice>
          </rule>
        </rule>
        <rule>
          <class by-ref="A"/>
          <class by-ref="C"/>
          <rule count="0:1">
            <choice>
              <class by-ref="D"/>
              <class by-ref="X"/>
              <rule>
                <class by-ref="M"/>
                <rule count="0:1">
                  <choice>
                    <class by-ref="D"/>
                    <class by-ref="X"/>
                  </choice>
                </rule>
              </rule>
            </choice>
          </rule>
        </rule>
      </choice>
    </rule>
    <rule name="sequence" comment="pa:1.5: sequence = consonant-sequence / vowel-sequence" ref="0">
      <choice>
        <rule by-ref="consonant-sequence"/>
        <rule by-ref="vowel-sequence"/>
      </choice>
    </rule>
    <rule name="IDN-label" comment="pa:1.6: IDN-label = (sequence / digit) *([dash] (sequence / digit))" ref="0">
      <start/>
      <rule>
        <choice>
          <rule by-ref="sequence"/>
          <class by-ref="digit"/>
        </choice>
        <rule count="0+">
          <rule>
            <rule count="0:1">
              <class by-ref="dash"/>
            </rule>
            <choice>
              <rule by-ref="sequence"/>
              <class by-ref="digit"/>
            </choice>
          </rule>
        </rule>
      </rule>
      <end/>
    </rule>
    <rule name="cluster-limit" comment="pa:1.4: A cluster can have at most 2 consonants." ref="0">
      <rule count="2">
        <class by-ref="C"/>
        <rule count="0:1">
          <class by-ref="N"/>
        </rule>
        <class by-ref="H"/>
      </rule>
      <class by-ref="C"/>
    </rule>
    <rule name="leading-mark" comment="pa:1.6.1: A domain name cannot start with a halant, matra, bindi, tippi or visarga." ref="0">
      <start/>
      <union>
        <class by-ref="H"/>
        <class by-ref="M"/>
        <class by-ref="D"/>
        <class by-ref="X"/>
      </union>
    </rule>
    <rule name="misplaced-halant" comment="pa:1.6.2: A halant cannot follow a vowel, matra, bindi, tippi, visarga, digit or hyphen." ref="0">
      <union>
        <class by-ref="V"/>
        <class by-ref="M"/>
        <class by-ref="digit"/>
        <class by-ref="dash"/>
        <class by-ref="D"/>
        <class by-ref="X"/>
      </union>
      <class by-ref="H"/>
    </rule>
    <rule name="after-addak" comment="pa:1.6.3: A halant, bindi, tippi, visarga, digit or hyphen cannot follow an addak." ref="0">
      <class by-ref="A"/>
      <union>
        <class by-ref="H"/>
        <class by-ref="digit"/>
        <class by-ref="dash"/>
        <class by-ref="D"/>
        <class by-ref="X"/>
      </union>
    </rule>
    <rule name="second-sign" comment="pa:1.6.4: A syllable can have only one bindi or tippi." ref="0">
      <class by-ref="D"/>
      <class by-ref="D"/>
    </rule>
    <rule name="second-matra" comment="pa:1.6.5: A syllable can have only one matra." ref="0">
      <class by-ref="M"/>
      <class by-ref="M"/>
    </rule>
    <rule name="matra-after-vowel" comment="pa:1.6.6: A matra cannot follow a vowel letter." ref="0">
      <class by-ref="V"/>
      <class by-ref="M"/>
    </rule>
    <rule name="tippi" comment="pa:2.1: A tippi must be written in place of a bindi after a consonant, after a nukta, and after ◌ਿ, ◌ੁ, ◌ੂ, ਅ or ਇ." ref="0">
      <class>0A05 0A07 0A15-0A28 0A2A-0A30 0A32 0A35 0A38-0A39 0A3C 0A3F 0A41-0A42 0A5C</class>
      <char cp="0A02"/>
    </rule>
    <rule name="halant-partner" comment="pa:2.2: A halant must be followed by ਯ, ਰ, ਵ or ਹ." ref="0">
      <class by-ref="H"/>
      <class>0A15-0A28 0A2A-0A2E 0A32 0A38 0A5C</class>
    </rule>
    <rule name="nukta-base" comment="pa:2.3: A nukta can follow only ਖ, ਗ, ਜ, ਫ, ਲ or ਸ." ref="0">
      <class>0A15 0A18-0A1B 0A1D-0A28 0A2A 0A2C-0A30 0A35 0A39 0A5C</class>
      <class by-ref="N"/>
    </rule>
    <rule name="addak-position" comment="pa:2.4: A word cannot start or end with an addak." ref="0">
      <choice>
        <rule>
          <start/>
          <class by-ref="A"/>
        </rule>
        <rule>
          <union>
            <class by-ref="digit"/>
            <class by-ref="dash"/>
          </union>
          <class by-ref="A"/>
        </rule>
        <rule>
          <class by-ref="A"/>
          <end/>
        </rule>
      </choice>
    </rule>
    <rule name="double-hyphen" comment="pa:2.5: A domain name cannot have two hyphens in a row." ref="0">
      <class by-ref="dash"/>
      <class by-ref="dash"/>
    </rule>
    <rule name="variant-limit" comment="pa:2.6: At most 3 aksharas (syllables) of a label can have variants. No label breaks it." ref="0">
      <start/>
      <end/>
    </rule>
    <action disp="invalid" match="cluster-limit" comment="pa:1.4" ref="0"/>
    <action disp="invalid" match="leading-mark" comment="pa:1.6.1" ref="0"/>
    <action disp="invalid" match="misplaced-halant" comment="pa:1.6.2" ref="0"/>
    <action disp="invalid" match="after-addak" comment="pa:1.6.3" ref="0"/>
    <action disp="invalid" match="second-sign" comment="pa:1.6.4" ref="0"/>
    <action disp="invalid" match="second-matra" comment="pa:1.6.5" ref="0"/>
    <action disp="invalid" match="matra-after-vowel" comment="pa:1.6.6" ref="0"/>
    <action disp="invalid" match="tippi" comment="pa:2.1" ref="0"/>
    <action disp="invalid" match="halant-partner" comment="pa:2.2" ref="0"/>
    <action disp="invalid" match="nukta-base" comment="pa:2.3" ref="0"/>
    <action disp="invalid" match="addak-position" comment="pa:2.4" ref="0"/>
    <action disp="invalid" match="double-hyphen" comment="pa:2.5" ref="0"/>
    <action disp="invalid" not-match="IDN-label" comment="pa:1.6" ref="0"/>
    <action disp="blocked" any-variant="blocked" comment="Our decision. A variant is blocked."/>
    <action disp="valid" comment="Everything else."/>
  </rules>
</lgr>
