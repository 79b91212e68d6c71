<?xml version="1.0" encoding="UTF-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <version comment="The revision of bharat-idn&apos;s export, and not of the draft.">2</version>
    <date>2026-12-23</date>
    <language>gu</language>
    <scope type="domain">xn--gecrj9c</scope>
    <unicode-version>11.0.0</unicode-version>
    <description type="text/plain">The Gujarati policy as bharat-idn reads it. A comment cites its clause as gu:section, or says that the matter is our decision. The rules hold whether or not a reader backtracks into a choice.

This format cannot state that a label is at most 63 octets as an A-label (rfc5890:2.3.2.1), so apply that limit to labels and to their variants separately.

The scope is our decision: gu:8 only proposes the ccTLD.

gu:6 lists the variants, and does not say what a registry does with one. That they are blocked is our decision, and so are the contexts in which they apply. Each place in a label is replaced at most once, and a replacement is never applied to its own result.

gu:2.note [stated] A note says that variants are strictly symmetric and not transitive, so that not too many of them are generated.
gu:2.note [stated] The note adds that this language has no case in which too many are generated.
gu:2.note [decided] We make each spelling in a row of the variant table a variant of every other spelling in that row.
gu:2.note [decided] To make a variant, we replace each place in a label at most once, and never replace the result again.

Contested reading variant-limit-counts-sites: For the limit of three aksharas with variants, we count each akshara that has a spelling from the variant table. The drafts could mean only an akshara whose variant gives a valid label.

Contested reading proposed-cctld: Each draft proposes a top-level domain in §8, such as भारत for Hindi and भारतम् for Sanskrit. We reject a name under a domain that only other languages propose. That clause states no rule, so any language could be allowed to admit the name.</description>
    <references>
      <reference id="0">Draft Policy Document for Internationalized Domain Names: Gujarati, no version shown</reference>
    </references>
  </meta>
  <data>
    <char cp="002D" tag="dash" comment="gu:1.1: HYPHEN-MINUS" ref="0"/>
    <char cp="0030" tag="digit" comment="gu:1.1: DIGIT ZERO" ref="0"/>
    <char cp="0031" tag="digit" comment="gu:1.1: DIGIT ONE" ref="0"/>
    <char cp="0032" tag="digit" comment="gu:1.1: DIGIT TWO" ref="0"/>
    <char cp="0033" tag="digit" comment="gu:1.1: DIGIT THREE" ref="0"/>
    <char cp="0034" tag="digit" comment="gu:1.1: DIGIT FOUR" ref="0"/>
    <char cp="0035" tag="digit" comment="gu:1.1: DIGIT FIVE" ref="0"/>
    <char cp="0036" tag="digit" comment="gu:1.1: DIGIT SIX" ref="0"/>
    <char cp="0037" tag="digit" comment="gu:1.1: DIGIT SEVEN" ref="0"/>
    <char cp="0038" tag="digit" comment="gu:1.1: DIGIT EIGHT" ref="0"/>
    <char cp="0039" tag="digit" comment="gu:1.1: DIGIT NINE" ref="0"/>
    <char cp="0A81" tag="chandrabindu" comment="gu:5: GUJARATI SIGN CANDRABINDU" ref="0"/>
    <char cp="0A82" tag="anusvara" comment="gu:5: GUJARATI SIGN ANUSVARA" ref="0"/>
    <char cp="0A83" tag="visarga" comment="gu:5: GUJARATI SIGN VISARGA" ref="0"/>
    <char cp="0A85" tag="vowel" comment="gu:5: GUJARATI LETTER A" ref="0"/>
    <char cp="0A86" tag="vowel" comment="gu:5: GUJARATI LETTER AA" ref="0"/>
    <char cp="0A87" tag="vowel" comment="gu:5: GUJARATI LETTER I" ref="0"/>
    <char cp="0A88" tag="vowel" comment="gu:5: GUJARATI LETTER II" ref="0"/>
    <char cp="0A89" tag="vowel" comment="gu:5: GUJARATI LETTER U" ref="0"/>
    <char cp="0A8A" tag="vowel" comment="gu:5: GUJARATI LETTER UU" ref="0"/>
    <char cp="0A8B" tag="vowel" comment="gu:5: GUJARATI LETTER VOCALIC R" ref="0"/>
    <char cp="0A8D" tag="vowel" comment="gu:5: GUJARATI VOWEL CANDRA E" ref="0"/>
    <char cp="0A8F" tag="vowel" comment="gu:5: GUJARATI LETTER E" ref="0"/>
    <char cp="0A90" tag="vowel" comment="gu:5: GUJARATI LETTER AI" ref="0"/>
    <char cp="0A91" tag="vowel" comment="gu:5: GUJARATI VOWEL CANDRA O" ref="0"/>
    <char cp="0A93" tag="vowel" comment="gu:5: GUJARATI LETTER O" ref="0"/>
    <char cp="0A94" tag="vowel" comment="gu:5: GUJARATI LETTER AU" ref="0"/>
    <char cp="0A95" tag="consonant" comment="gu:5: GUJARATI LETTER KA" ref="0"/>
    <char cp="0A96" tag="consonant" comment="gu:5: GUJARATI LETTER KHA" ref="0"/>
    <char cp="0A97" tag="consonant" comment="gu:5: GUJARATI LETTER GA" ref="0"/>
    <char cp="0A98" tag="consonant" comment="gu:5: GUJARATI LETTER GHA" ref="0"/>
    <char cp="0A99" tag="consonant" comment="gu:5: GUJARATI LETTER NGA" ref="0"/>
    <char cp="0A9A" tag="consonant" comment="gu:5: GUJARATI LETTER CA" ref="0"/>
    <char cp="0A9B" tag="consonant" comment="gu:5: GUJARATI LETTER CHA" ref="0"/>
    <char cp="0A9C" tag="consonant" comment="gu:5: GUJARATI LETTER JA" ref="0"/>
    <char cp="0A9D" tag="consonant" comment="gu:5: GUJARATI LETTER JHA" ref="0"/>
    <char cp="0A9E" tag="consonant" comment="gu:5: GUJARATI LETTER NYA" ref="0"/>
    <char cp="0A9F" tag="consonant" comment="gu:5: GUJARATI LETTER TTA" ref="0"/>
    <char cp="0AA0" tag="consonant" comment="gu:5: GUJARATI LETTER TTHA" ref="0"/>
    <char cp="0AA1" tag="consonant" comment="gu:5: GUJARATI LETTER DDA" ref="0"/>
    <char cp="0AA2" tag="consonant" comment="gu:5: GUJARATI LETTER DDHA" ref="0"/>
    <char cp="0AA3" tag="consonant" comment="gu:5: GUJARATI LETTER NNA" ref="0"/>
    <char cp="0AA4" tag="consonant" comment="gu:5: GUJARATI LETTER TA" ref="0"/>
    <char cp="0AA5" tag="consonant" comment="gu:5: GUJARATI LETTER THA" ref="0"/>
    <char cp="0AA6" tag="consonant" comment="gu:5: GUJARATI LETTER DA" ref="0"/>
    <char cp="0AA6 0ACD 0A97" comment="gu:6" ref="0">
      <var cp="0AA6 0ACD 0AA8" type="blocked" comment="gu:6 has the pair. Its type is our decision." ref="0"/>
      <var cp="0AA6 0ACD 0AB0" type="blocked" comment="gu:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0AA6 0ACD 0A98" comment="gu:6" ref="0">
      <var cp="0AA6 0ACD 0AA7" type="blocked" comment="gu:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0AA6 0ACD 0AA7" comment="gu:6" ref="0">
      <var cp="0AA6 0ACD 0A98" type="blocked" comment="gu:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0AA6 0ACD 0AA8" comment="gu:6" ref="0">
      <var cp="0AA6 0ACD 0A97" type="blocked" comment="gu:6 has the pair. Its type is our decision." ref="0"/>
      <var cp="0AA6 0ACD 0AB0" type="blocked" comment="gu:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0AA6 0ACD 0AAC" comment="gu:6" ref="0">
      <var cp="0AA6 0ACD 0AB5" type="blocked" comment="gu:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0AA6 0ACD 0AB0" comment="gu:6" ref="0">
      <var cp="0AA6 0ACD 0A97" type="blocked" comment="gu:6 has the pair. Its type is our decision." ref="0"/>
      <var cp="0AA6 0ACD 0AA8" type="blocked" comment="gu:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0AA6 0ACD 0AB5" comment="gu:6" ref="0">
      <var cp="0AA6 0ACD 0AAC" type="blocked" comment="gu:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0AA7" tag="consonant" comment="gu:5: GUJARATI LETTER DHA" ref="0"/>
    <char cp="0AA8" tag="consonant" comment="gu:5: GUJARATI LETTER NA" ref="0"/>
    <char cp="0AAA" tag="consonant" comment="gu:5: GUJARATI LETTER PA" ref="0"/>
    <char cp="0AAB" tag="consonant" comment="gu:5: GUJARATI LETTER PHA" ref="0"/>
    <char cp="0AAB 0AAF" comment="gu:6" ref="0">
      <var cp="0AAB 0ACD 0AAF" type="blocked" comment="gu:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0AAB 0ACD 0AAF" comment="gu:6" ref="0">
      <var cp="0AAB 0AAF" type="blocked" comment="gu:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0AAC" tag="consonant" comment="gu:5: GUJARATI LETTER BA" ref="0"/>
    <char cp="0AAD" tag="consonant" comment="gu:5: GUJARATI LETTER BHA" ref="0"/>
    <char cp="0AAE" tag="consonant" comment="gu:5: GUJARATI LETTER MA" ref="0"/>
    <char cp="0AAF" tag="consonant" comment="gu:5: GUJARATI LETTER YA" ref="0"/>
    <char cp="0AB0" tag="consonant" comment="gu:5: GUJARATI LETTER RA" ref="0"/>
    <char cp="0AB2" tag="consonant" comment="gu:5: GUJARATI LETTER LA" ref="0"/>
    <char cp="0AB3" tag="consonant" comment="gu:5: GUJARATI LETTER LLA" ref="0"/>
    <char cp="0AB5" tag="consonant" comment="gu:5: GUJARATI LETTER VA" ref="0"/>
    <char cp="0AB6" tag="consonant" comment="gu:5: GUJARATI LETTER SHA" ref="0"/>
    <char cp="0AB7" tag="consonant" comment="gu:5: GUJARATI LETTER SSA" ref="0"/>
    <char cp="0AB8" tag="consonant" comment="gu:5: GUJARATI LETTER SA" ref="0"/>
    <char cp="0AB9" tag="consonant" comment="gu:5: GUJARATI LETTER HA" ref="0"/>
    <char cp="0ABD" tag="avagraha" comment="gu:5: GUJARATI SIGN AVAGRAHA" ref="0"/>
    <char cp="0ABE" tag="matra" comment="gu:5: GUJARATI VOWEL SIGN AA" ref="0"/>
    <char cp="0ABF" tag="matra" comment="gu:5: GUJARATI VOWEL SIGN I" ref="0"/>
    <char cp="0AC0" tag="matra" comment="gu:5: GUJARATI VOWEL SIGN II" ref="0"/>
    <char cp="0AC1" tag="matra" comment="gu:5: GUJARATI VOWEL SIGN U" ref="0"/>
    <char cp="0AC2" tag="matra" comment="gu:5: GUJARATI VOWEL SIGN UU" ref="0"/>
    <char cp="0AC3" tag="matra" comment="gu:5: GUJARATI VOWEL SIGN VOCALIC R" ref="0"/>
    <char cp="0AC5" tag="matra" comment="gu:5: GUJARATI VOWEL SIGN CANDRA E" ref="0"/>
    <char cp="0AC7" tag="matra" comment="gu:5: GUJARATI VOWEL SIGN E" ref="0"/>
    <char cp="0AC8" tag="matra" comment="gu:5: GUJARATI VOWEL SIGN AI" ref="0"/>
    <char cp="0AC9" tag="matra" comment="gu:5: GUJARATI VOWEL SIGN CANDRA O" ref="0"/>
    <char cp="0ACB" tag="matra" comment="gu:5: GUJARATI VOWEL SIGN O" ref="0"/>
    <char cp="0ACC" tag="matra" comment="gu:5: GUJARATI VOWEL SIGN AU" ref="0"/>
    <char cp="0ACD" tag="halant" comment="gu:5: GUJARATI SIGN VIRAMA" ref="0"/>
  </data>
  <rules>
    <class name="C" from-tag="consonant" comment="gu:5" ref="0"/>
    <class name="V" from-tag="vowel" comment="gu:5" ref="0"/>
    <class name="M" from-tag="matra" comment="gu:5" ref="0"/>
    <class name="D" from-tag="anusvara" comment="gu:5" ref="0"/>
    <class name="B" from-tag="chandrabindu" comment="gu:5" ref="0"/>
    <class name="X" from-tag="visarga" comment="gu:5" ref="0"/>
    <class name="Y" from-tag="avagraha" comment="gu:5" ref="0"/>
    <class name="H" from-tag="halant" comment="gu:5" ref="0"/>
    <class name="digit" from-tag="digit" comment="gu:1.1" ref="0"/>
    <class name="dash" from-tag="dash" comment="gu:1.1" ref="0"/>
    <rule name="vowel-sequence" comment="gu:1.3: vowel-sequence = V [D / B / X]" ref="0">
      <rule>
        <class by-ref="V"/>
        <rule count="0:1">
          <choice>
            <class by-ref="D"/>
            <class by-ref="B"/>
            <class by-ref="X"/>
          </choice>
        </rule>
      </rule>
    </rule>
    <rule name="consonant-sequence" comment="gu:1.4: consonant-sequence = *3(C H) C [H / D / B / X / M [D / B / X]]" ref="0">
      <rule>
        <rule count="0:3">
          <rule>
            <class by-ref="C"/>
            <class by-ref="H"/>
          </rule>
        </rule>
        <class by-ref="C"/>
        <rule count="0:1">
          <choice>
            <class by-ref="H"/>
            <class by-ref="D"/>
            <class by-ref="B"/>
            <class by-ref="X"/>
            <rule>
              <class by-ref="M"/>
              <rule count="0:1">
                <choice>
                  <class by-ref="D"/>
                  <class by-ref="B"/>
                  <class by-ref="X"/>
                </choice>
              </rule>
            </rule>
          </choice>
        </rule>
      </rule>
    </rule>
    <rule name="sequence" comment="gu:1.5: sequence = consonant-sequence [Y] / vowel-sequence [Y]" ref="0">
      <choice>
        <rule>
          <rule by-ref="consonant-sequence"/>
          <rule count="0:1">
            <class by-ref="Y"/>
          </rule>
        </rule>
        <rule>
          <rule by-ref="vowel-sequence"/>
          <rule count="0:1">
            <class by-ref="Y"/>
          </rule>
        </rule>
      </choice>
    </rule>
    <rule name="IDN-label" comment="gu:1.6: IDN-label = (sequence / digit) *([dash] (sequence / digit))" ref="0">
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
    <rule name="cluster-limit" comment="gu:1.4: A cluster can have at most 4 consonants." ref="0">
      <rule count="4">
        <class by-ref="C"/>
        <class by-ref="H"/>
      </rule>
      <class by-ref="C"/>
    </rule>
    <rule name="leading-mark" comment="gu:1.6.1: A domain name cannot start with a halant, matra, anusvara, chandrabindu or visarga." ref="0">
      <start/>
      <union>
        <class by-ref="H"/>
        <class by-ref="M"/>
        <class by-ref="D"/>
        <class by-ref="B"/>
        <class by-ref="X"/>
      </union>
    </rule>
    <rule name="misplaced-halant" comment="gu:1.6.2: A halant cannot follow a vowel, matra, anusvara, chandrabindu, visarga, digit or hyphen." ref="0">
      <union>
        <class by-ref="V"/>
        <class by-ref="M"/>
        <class by-ref="digit"/>
        <class by-ref="dash"/>
        <class by-ref="D"/>
        <class by-ref="B"/>
        <class by-ref="X"/>
      </union>
      <class by-ref="H"/>
    </rule>
    <rule name="second-sign" comment="gu:1.6.3: A syllable can have only one anusvara, chandrabindu or visarga." ref="0">
      <union>
        <class by-ref="D"/>
        <class by-ref="B"/>
        <class by-ref="X"/>
      </union>
      <union>
        <class by-ref="D"/>
        <class by-ref="B"/>
        <class by-ref="X"/>
      </union>
    </rule>
    <rule name="second-matra" comment="gu:1.6.4: A syllable can have only one matra." ref="0">
      <class by-ref="M"/>
      <class by-ref="M"/>
    </rule>
    <rule name="matra-after-vowel" comment="gu:1.6.5: A matra cannot follow a vowel letter." ref="0">
      <class by-ref="V"/>
      <class by-ref="M"/>
    </rule>
    <rule name="sign-combination" comment="gu:1.6.6: A syllable cannot have anusvara with visarga, chandrabindu with anusvara or chandrabindu with visarga, in either order." ref="0">
      <choice>
        <rule>
          <class by-ref="D"/>
          <class by-ref="X"/>
        </rule>
        <rule>
          <class by-ref="X"/>
          <class by-ref="D"/>
        </rule>
        <rule>
          <class by-ref="B"/>
          <class by-ref="D"/>
        </rule>
        <rule>
          <class by-ref="D"/>
          <class by-ref="B"/>
        </rule>
        <rule>
          <class by-ref="B"/>
          <class by-ref="X"/>
        </rule>
        <rule>
          <class by-ref="X"/>
          <class by-ref="B"/>
        </rule>
      </choice>
    </rule>
    <rule name="after-final-halant" comment="gu:2.1: Only a hyphen, digit or avagraha can follow a syllable that ends in a halant." ref="0">
      <class by-ref="H"/>
      <rule>
        <class by-ref="V"/>
      </rule>
    </rule>
    <rule name="double-hyphen" comment="gu:2.2: A domain name cannot have two hyphens in a row." ref="0">
      <class by-ref="dash"/>
      <class by-ref="dash"/>
    </rule>
    <rule name="identical-consonants" comment="gu:2.3: Halants can join at most 2 identical consonants in a row." ref="0">
      <choice>
        <char cp="0A95 0ACD 0A95 0ACD 0A95"/>
        <char cp="0A96 0ACD 0A96 0ACD 0A96"/>
        <char cp="0A97 0ACD 0A97 0ACD 0A97"/>
        <char cp="0A98 0ACD 0A98 0ACD 0A98"/>
        <char cp="0A99 0ACD 0A99 0ACD 0A99"/>
        <char cp="0A9A 0ACD 0A9A 0ACD 0A9A"/>
        <char cp="0A9B 0ACD 0A9B 0ACD 0A9B"/>
        <char cp="0A9C 0ACD 0A9C 0ACD 0A9C"/>
        <char cp="0A9D 0ACD 0A9D 0ACD 0A9D"/>
        <char cp="0A9E 0ACD 0A9E 0ACD 0A9E"/>
        <char cp="0A9F 0ACD 0A9F 0ACD 0A9F"/>
        <char cp="0AA0 0ACD 0AA0 0ACD 0AA0"/>
        <char cp="0AA1 0ACD 0AA1 0ACD 0AA1"/>
        <char cp="0AA2 0ACD 0AA2 0ACD 0AA2"/>
        <char cp="0AA3 0ACD 0AA3 0ACD 0AA3"/>
        <char cp="0AA4 0ACD 0AA4 0ACD 0AA4"/>
        <char cp="0AA5 0ACD 0AA5 0ACD 0AA5"/>
        <char cp="0AA6 0ACD 0AA6 0ACD 0AA6"/>
        <char cp="0AA7 0ACD 0AA7 0ACD 0AA7"/>
        <char cp="0AA8 0ACD 0AA8 0ACD 0AA8"/>
        <char cp="0AAA 0ACD 0AAA 0ACD 0AAA"/>
        <char cp="0AAB 0ACD 0AAB 0ACD 0AAB"/>
        <char cp="0AAC 0ACD 0AAC 0ACD 0AAC"/>
        <char cp="0AAD 0ACD 0AAD 0ACD 0AAD"/>
        <char cp="0AAE 0ACD 0AAE 0ACD 0AAE"/>
        <char cp="0AAF 0ACD 0AAF 0ACD 0AAF"/>
        <char cp="0AB0 0ACD 0AB0 0ACD 0AB0"/>
        <char cp="0AB2 0ACD 0AB2 0ACD 0AB2"/>
        <char cp="0AB3 0ACD 0AB3 0ACD 0AB3"/>
        <char cp="0AB5 0ACD 0AB5 0ACD 0AB5"/>
        <char cp="0AB6 0ACD 0AB6 0ACD 0AB6"/>
        <char cp="0AB7 0ACD 0AB7 0ACD 0AB7"/>
        <char cp="0AB8 0ACD 0AB8 0ACD 0AB8"/>
        <char cp="0AB9 0ACD 0AB9 0ACD 0AB9"/>
      </choice>
    </rule>
    <rule name="stretch-with-site" comment="Whole aksharas that hold a site.">
      <rule count="0:1">
        <union>
          <class by-ref="C"/>
          <class by-ref="V"/>
          <class by-ref="digit"/>
          <class by-ref="dash"/>
        </union>
        <any count="0+"/>
      </rule>
      <choice>
        <char cp="0AAB 0ACD 0AAF"/>
        <char cp="0AA6 0ACD 0AA7"/>
        <char cp="0AA6 0ACD 0A98"/>
        <char cp="0AA6 0ACD 0AAC"/>
        <char cp="0AA6 0ACD 0AB5"/>
        <char cp="0AA6 0ACD 0AB0"/>
        <char cp="0AA6 0ACD 0AA8"/>
        <char cp="0AA6 0ACD 0A97"/>
      </choice>
      <rule count="0:1">
        <choice>
          <class comment="not H">002D 0030-0039 0A81-0A83 0A85-0A8B 0A8D 0A8F-0A91 0A93-0AA8 0AAA-0AB0 0AB2-0AB3 0AB5-0AB9 0ABD-0AC3 0AC5 0AC7-0AC9 0ACB-0ACC</class>
          <rule>
            <class by-ref="H"/>
            <class comment="not H">002D 0030-0039 0A81-0A83 0A85-0A8B 0A8D 0A8F-0A91 0A93-0AA8 0AAA-0AB0 0AB2-0AB3 0AB5-0AB9 0ABD-0AC3 0AC5 0AC7-0AC9 0ACB-0ACC</class>
          </rule>
        </choice>
        <rule count="0:1">
          <any count="0+"/>
          <class comment="not H">002D 0030-0039 0A81-0A83 0A85-0A8B 0A8D 0A8F-0A91 0A93-0AA8 0AAA-0AB0 0AB2-0AB3 0AB5-0AB9 0ABD-0AC3 0AC5 0AC7-0AC9 0ACB-0ACC</class>
        </rule>
      </rule>
    </rule>
    <rule name="stretch-with-spanning-site" comment="Whole aksharas that hold a site.">
      <rule count="0:1">
        <union>
          <class by-ref="C"/>
          <class by-ref="V"/>
          <class by-ref="digit"/>
          <class by-ref="dash"/>
        </union>
        <any count="0+"/>
      </rule>
      <rule>
        <char cp="0AAB 0AAF"/>
      </rule>
      <rule count="0:1">
        <class by-ref="H"/>
      </rule>
      <rule count="0:1">
        <choice>
          <class comment="not H">002D 0030-0039 0A81-0A83 0A85-0A8B 0A8D 0A8F-0A91 0A93-0AA8 0AAA-0AB0 0AB2-0AB3 0AB5-0AB9 0ABD-0AC3 0AC5 0AC7-0AC9 0ACB-0ACC</class>
          <rule>
            <class by-ref="H"/>
            <class comment="not H">002D 0030-0039 0A81-0A83 0A85-0A8B 0A8D 0A8F-0A91 0A93-0AA8 0AAA-0AB0 0AB2-0AB3 0AB5-0AB9 0ABD-0AC3 0AC5 0AC7-0AC9 0ACB-0ACC</class>
          </rule>
        </choice>
        <rule count="0:1">
          <any count="0+"/>
          <class comment="not H">002D 0030-0039 0A81-0A83 0A85-0A8B 0A8D 0A8F-0A91 0A93-0AA8 0AAA-0AB0 0AB2-0AB3 0AB5-0AB9 0ABD-0AC3 0AC5 0AC7-0AC9 0ACB-0ACC</class>
        </rule>
      </rule>
    </rule>
    <rule name="last-stretches-1" comment="To the end of the label, with a site in 1 akshara or more.">
      <choice>
        <rule>
          <rule by-ref="stretch-with-site"/>
          <rule>
            <rule count="0:1">
              <class by-ref="H"/>
            </rule>
            <end/>
          </rule>
        </rule>
        <rule>
          <rule by-ref="stretch-with-spanning-site"/>
          <rule>
            <rule count="0:1">
              <class by-ref="H"/>
            </rule>
            <end/>
          </rule>
        </rule>
      </choice>
    </rule>
    <rule name="last-stretches-2" comment="To the end of the label, with a site in 2 aksharas or more.">
      <choice>
        <rule>
          <rule by-ref="stretch-with-site"/>
          <rule by-ref="last-stretches-1"/>
        </rule>
        <rule>
          <rule by-ref="stretch-with-spanning-site"/>
          <rule by-ref="last-stretches-1"/>
        </rule>
      </choice>
    </rule>
    <rule name="last-stretches-3" comment="To the end of the label, with a site in 3 aksharas or more.">
      <choice>
        <rule>
          <rule by-ref="stretch-with-site"/>
          <rule by-ref="last-stretches-2"/>
        </rule>
        <rule>
          <rule by-ref="stretch-with-spanning-site"/>
          <rule by-ref="last-stretches-2"/>
        </rule>
      </choice>
    </rule>
    <rule name="last-stretches-4" comment="To the end of the label, with a site in 4 aksharas or more.">
      <choice>
        <rule>
          <rule by-ref="stretch-with-site"/>
          <rule by-ref="last-stretches-3"/>
        </rule>
        <rule>
          <rule by-ref="stretch-with-spanning-site"/>
          <rule by-ref="last-stretches-3"/>
        </rule>
      </choice>
    </rule>
    <rule name="variant-limit" comment="gu:2.4: At most 3 aksharas (syllables) of a label can have variants." ref="0">
      <start/>
      <rule by-ref="last-stretches-4"/>
    </rule>
    <action disp="invalid" match="cluster-limit" comment="gu:1.4" ref="0"/>
    <action disp="invalid" match="leading-mark" comment="gu:1.6.1" ref="0"/>
    <action disp="invalid" match="misplaced-halant" comment="gu:1.6.2" ref="0"/>
    <action disp="invalid" match="second-sign" comment="gu:1.6.3" ref="0"/>
    <action disp="invalid" match="second-matra" comment="gu:1.6.4" ref="0"/>
    <action disp="invalid" match="matra-after-vowel" comment="gu:1.6.5" ref="0"/>
    <action disp="invalid" match="sign-combination" comment="gu:1.6.6" ref="0"/>
    <action disp="invalid" match="after-final-halant" comment="gu:2.1" ref="0"/>
    <action disp="invalid" match="double-hyphen" comment="gu:2.2" ref="0"/>
    <action disp="invalid" match="identical-consonants" comment="gu:2.3" ref="0"/>
    <action disp="invalid" match="variant-limit" comment="gu:2.4" ref="0"/>
    <action disp="invalid" not-match="IDN-label" comment="gu:1.6" ref="0"/>
    <action disp="blocked" any-variant="blocked" comment="Our decision. A variant is blocked."/>
    <action disp="valid" comment="Everything else."/>
  </rules>
</lgr>
