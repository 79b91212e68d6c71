<?xml version="1.0" encoding="UTF-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <version comment="The revision of bharat-idn&apos;s export, and not of the draft.">2</version>
    <date>2026-12-23</date>
    <language>sa-Deva</language>
    <scope type="domain">xn--h2breg3eve</scope>
    <unicode-version>11.0.0</unicode-version>
    <description type="text/plain">The Sanskrit policy as bharat-idn reads it. A comment cites its clause as sa:section, or says that the matter is our decision. The rules hold whether or not a reader backtracks into a choice.

This format cannot state that a label is at most 63 octets as an A-label (rfc5890:2.3.2.1), so apply that limit to labels and to their variants separately.

The scope is our decision: sa:8 only proposes the ccTLD.

sa:6 lists the variants, and does not say what a registry does with one. That they are blocked is our decision, and so are the contexts in which they apply. Each place in a label is replaced at most once, and a replacement is never applied to its own result.

Warning: do not find collisions under this ruleset by index labels (RFC 7940, section 8.5). त is a prefix of its own variant त्त (RFC 8228, section 17), and the mappings have contexts. ICANN&apos;s lgr-core 6.1.3 gives two labels that differ only in those two different index labels, so its collision tool misses them. Its lists of variants are right. Use those, or the collisions command of bharat-idn.

Contested reading sibling-limits: We do not apply two limits of the Maithili draft to Hindi or Sanskrit, whose drafts lack them. One allows two identical consonants in a row (mai:2.5). The other allows three syllables that have variants (mai:2.7), and तततत has four. Both may be meant for every language.

Contested reading variant-limit-counts-sites: For the limit of three aksharas with variants, we count each akshara that has a spelling from the variant table. The drafts could mean only an akshara whose variant gives a valid label.

Contested reading proposed-cctld: Each draft proposes a top-level domain in §8, such as भारत for Hindi and भारतम् for Sanskrit. We reject a name under a domain that only other languages propose. That clause states no rule, so any language could be allowed to admit the name.</description>
    <references>
      <reference id="0">Draft Policy Document for Internationalized Domain Names: Sanskrit, no version shown</reference>
    </references>
  </meta>
  <data>
    <char cp="002D" tag="dash" comment="sa:1.1: HYPHEN-MINUS" ref="0"/>
    <char cp="0030" tag="digit" comment="sa:1.1: DIGIT ZERO" ref="0"/>
    <char cp="0031" tag="digit" comment="sa:1.1: DIGIT ONE" ref="0"/>
    <char cp="0032" tag="digit" comment="sa:1.1: DIGIT TWO" ref="0"/>
    <char cp="0033" tag="digit" comment="sa:1.1: DIGIT THREE" ref="0"/>
    <char cp="0034" tag="digit" comment="sa:1.1: DIGIT FOUR" ref="0"/>
    <char cp="0035" tag="digit" comment="sa:1.1: DIGIT FIVE" ref="0"/>
    <char cp="0036" tag="digit" comment="sa:1.1: DIGIT SIX" ref="0"/>
    <char cp="0037" tag="digit" comment="sa:1.1: DIGIT SEVEN" ref="0"/>
    <char cp="0038" tag="digit" comment="sa:1.1: DIGIT EIGHT" ref="0"/>
    <char cp="0039" tag="digit" comment="sa:1.1: DIGIT NINE" ref="0"/>
    <char cp="0901" tag="chandrabindu" comment="sa:5: DEVANAGARI SIGN CANDRABINDU" ref="0"/>
    <char cp="0902" tag="anusvara" comment="sa:5: DEVANAGARI SIGN ANUSVARA" ref="0"/>
    <char cp="0903" tag="visarga" comment="sa:5: DEVANAGARI SIGN VISARGA" ref="0"/>
    <char cp="0905" tag="vowel" comment="sa:5: DEVANAGARI LETTER A" ref="0"/>
    <char cp="0906" tag="vowel" comment="sa:5: DEVANAGARI LETTER AA" ref="0"/>
    <char cp="0907" tag="vowel" comment="sa:5: DEVANAGARI LETTER I" ref="0"/>
    <char cp="0908" tag="vowel" comment="sa:5: DEVANAGARI LETTER II" ref="0"/>
    <char cp="0909" tag="vowel" comment="sa:5: DEVANAGARI LETTER U" ref="0"/>
    <char cp="090A" tag="vowel" comment="sa:5: DEVANAGARI LETTER UU" ref="0"/>
    <char cp="090B" tag="vowel" comment="sa:5: DEVANAGARI LETTER VOCALIC R" ref="0">
      <var cp="0960" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="090C" tag="vowel" comment="sa:5: DEVANAGARI LETTER VOCALIC L" ref="0">
      <var cp="0961" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="090F" tag="vowel" comment="sa:5: DEVANAGARI LETTER E" ref="0"/>
    <char cp="0910" tag="vowel" comment="sa:5: DEVANAGARI LETTER AI" ref="0"/>
    <char cp="0913" tag="vowel" comment="sa:5: DEVANAGARI LETTER O" ref="0"/>
    <char cp="0914" tag="vowel" comment="sa:5: DEVANAGARI LETTER AU" ref="0"/>
    <char cp="0915" tag="consonant" comment="sa:5: DEVANAGARI LETTER KA" ref="0"/>
    <char cp="0916" tag="consonant" comment="sa:5: DEVANAGARI LETTER KHA" ref="0"/>
    <char cp="0917" tag="consonant" comment="sa:5: DEVANAGARI LETTER GA" ref="0"/>
    <char cp="0918" tag="consonant" comment="sa:5: DEVANAGARI LETTER GHA" ref="0"/>
    <char cp="0919" tag="consonant" comment="sa:5: DEVANAGARI LETTER NGA" ref="0"/>
    <char cp="091A" tag="consonant" comment="sa:5: DEVANAGARI LETTER CA" ref="0"/>
    <char cp="091B" tag="consonant" comment="sa:5: DEVANAGARI LETTER CHA" ref="0"/>
    <char cp="091C" tag="consonant" comment="sa:5: DEVANAGARI LETTER JA" ref="0"/>
    <char cp="091D" tag="consonant" comment="sa:5: DEVANAGARI LETTER JHA" ref="0"/>
    <char cp="091E" tag="consonant" comment="sa:5: DEVANAGARI LETTER NYA" ref="0"/>
    <char cp="091F" tag="consonant" comment="sa:5: DEVANAGARI LETTER TTA" ref="0"/>
    <char cp="0920" tag="consonant" comment="sa:5: DEVANAGARI LETTER TTHA" ref="0"/>
    <char cp="0921" tag="consonant" comment="sa:5: DEVANAGARI LETTER DDA" ref="0"/>
    <char cp="0922" tag="consonant" comment="sa:5: DEVANAGARI LETTER DDHA" ref="0"/>
    <char cp="0923" tag="consonant" comment="sa:5: DEVANAGARI LETTER NNA" ref="0"/>
    <char cp="0924" tag="consonant" comment="sa:5: DEVANAGARI LETTER TA" ref="0">
      <var cp="0924 094D 0924" type="blocked" not-when="in-longer-run-of-0924" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0924 094D 0924" comment="sa:6" ref="0">
      <var cp="0924" type="blocked" not-when="in-longer-run-of-0924" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0925" tag="consonant" comment="sa:5: DEVANAGARI LETTER THA" ref="0"/>
    <char cp="0926" tag="consonant" comment="sa:5: DEVANAGARI LETTER DA" ref="0"/>
    <char cp="0926 094D 0917" comment="sa:6" ref="0">
      <var cp="0926 094D 0928" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
      <var cp="0926 094D 0930" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0926 094D 0918" comment="sa:6" ref="0">
      <var cp="0926 094D 0927" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0926 094D 0927" comment="sa:6" ref="0">
      <var cp="0926 094D 0918" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0926 094D 0928" comment="sa:6" ref="0">
      <var cp="0926 094D 0917" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
      <var cp="0926 094D 0930" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0926 094D 092C" comment="sa:6" ref="0">
      <var cp="0926 094D 0935" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0926 094D 0930" comment="sa:6" ref="0">
      <var cp="0926 094D 0917" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
      <var cp="0926 094D 0928" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0926 094D 0935" comment="sa:6" ref="0">
      <var cp="0926 094D 092C" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0927" tag="consonant" comment="sa:5: DEVANAGARI LETTER DHA" ref="0"/>
    <char cp="0928" tag="consonant" comment="sa:5: DEVANAGARI LETTER NA" ref="0"/>
    <char cp="092A" tag="consonant" comment="sa:5: DEVANAGARI LETTER PA" ref="0"/>
    <char cp="092B" tag="consonant" comment="sa:5: DEVANAGARI LETTER PHA" ref="0"/>
    <char cp="092C" tag="consonant" comment="sa:5: DEVANAGARI LETTER BA" ref="0"/>
    <char cp="092D" tag="consonant" comment="sa:5: DEVANAGARI LETTER BHA" ref="0"/>
    <char cp="092E" tag="consonant" comment="sa:5: DEVANAGARI LETTER MA" ref="0"/>
    <char cp="092F" tag="consonant" comment="sa:5: DEVANAGARI LETTER YA" ref="0"/>
    <char cp="0930" tag="consonant" comment="sa:5: DEVANAGARI LETTER RA" ref="0"/>
    <char cp="0932" tag="consonant" comment="sa:5: DEVANAGARI LETTER LA" ref="0"/>
    <char cp="0933" tag="consonant" comment="sa:5: DEVANAGARI LETTER LLA" ref="0"/>
    <char cp="0935" tag="consonant" comment="sa:5: DEVANAGARI LETTER VA" ref="0"/>
    <char cp="0936" tag="consonant" comment="sa:5: DEVANAGARI LETTER SHA" ref="0"/>
    <char cp="0936 094D 091A" comment="sa:6" ref="0">
      <var cp="0936 094D 0930 094D 091A" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0936 094D 0928" comment="sa:6" ref="0">
      <var cp="0936 094D 0930 094D 0928" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0936 094D 0930 094D 091A" comment="sa:6" ref="0">
      <var cp="0936 094D 091A" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0936 094D 0930 094D 0928" comment="sa:6" ref="0">
      <var cp="0936 094D 0928" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0936 094D 0930 094D 0932" comment="sa:6" ref="0">
      <var cp="0936 094D 0932" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0936 094D 0930 094D 0935" comment="sa:6" ref="0">
      <var cp="0936 094D 0935" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0936 094D 0932" comment="sa:6" ref="0">
      <var cp="0936 094D 0930 094D 0932" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0936 094D 0935" comment="sa:6" ref="0">
      <var cp="0936 094D 0930 094D 0935" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0937" tag="consonant" comment="sa:5: DEVANAGARI LETTER SSA" ref="0"/>
    <char cp="0937 094D 091F" comment="sa:6" ref="0">
      <var cp="0937 094D 0920" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0937 094D 0920" comment="sa:6" ref="0">
      <var cp="0937 094D 091F" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0938" tag="consonant" comment="sa:5: DEVANAGARI LETTER SA" ref="0"/>
    <char cp="0939" tag="consonant" comment="sa:5: DEVANAGARI LETTER HA" ref="0"/>
    <char cp="093D" tag="avagraha" comment="sa:5: DEVANAGARI SIGN AVAGRAHA" ref="0"/>
    <char cp="093E" tag="matra" comment="sa:5: DEVANAGARI VOWEL SIGN AA" ref="0"/>
    <char cp="093F" tag="matra" comment="sa:5: DEVANAGARI VOWEL SIGN I" ref="0"/>
    <char cp="0940" tag="matra" comment="sa:5: DEVANAGARI VOWEL SIGN II" ref="0"/>
    <char cp="0941" tag="matra" comment="sa:5: DEVANAGARI VOWEL SIGN U" ref="0"/>
    <char cp="0942" tag="matra" comment="sa:5: DEVANAGARI VOWEL SIGN UU" ref="0"/>
    <char cp="0943" tag="matra" comment="sa:5: DEVANAGARI VOWEL SIGN VOCALIC R" ref="0">
      <var cp="0944" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0944" tag="matra" comment="sa:5: DEVANAGARI VOWEL SIGN VOCALIC RR" ref="0">
      <var cp="0943" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0947" tag="matra" comment="sa:5: DEVANAGARI VOWEL SIGN E" ref="0"/>
    <char cp="0948" tag="matra" comment="sa:5: DEVANAGARI VOWEL SIGN AI" ref="0"/>
    <char cp="094B" tag="matra" comment="sa:5: DEVANAGARI VOWEL SIGN O" ref="0"/>
    <char cp="094C" tag="matra" comment="sa:5: DEVANAGARI VOWEL SIGN AU" ref="0"/>
    <char cp="094D" tag="halant" comment="sa:5: DEVANAGARI SIGN VIRAMA" ref="0"/>
    <char cp="0960" tag="vowel" comment="sa:5: DEVANAGARI LETTER VOCALIC RR" ref="0">
      <var cp="090B" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0961" tag="vowel" comment="sa:5: DEVANAGARI LETTER VOCALIC LL" ref="0">
      <var cp="090C" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0962" tag="matra" comment="sa:5: DEVANAGARI VOWEL SIGN VOCALIC L" ref="0">
      <var cp="0963" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0963" tag="matra" comment="sa:5: DEVANAGARI VOWEL SIGN VOCALIC LL" ref="0">
      <var cp="0962" type="blocked" comment="sa:6 has the pair. Its type is our decision." ref="0"/>
    </char>
  </data>
  <rules>
    <class name="C" from-tag="consonant" comment="sa:5" ref="0"/>
    <class name="V" from-tag="vowel" comment="sa:5" ref="0"/>
    <class name="M" from-tag="matra" comment="sa:5" ref="0"/>
    <class name="D" from-tag="anusvara" comment="sa:5" ref="0"/>
    <class name="B" from-tag="chandrabindu" comment="sa:5" ref="0"/>
    <class name="X" from-tag="visarga" comment="sa:5" ref="0"/>
    <class name="Y" from-tag="avagraha" comment="sa:5" ref="0"/>
    <class name="H" from-tag="halant" comment="sa:5" ref="0"/>
    <class name="digit" from-tag="digit" comment="sa:1.1" ref="0"/>
    <class name="dash" from-tag="dash" comment="sa:1.1" ref="0"/>
    <rule name="in-longer-run-of-0924" comment="Our decision. Only a whole run of one or two, without a nukta, is a site.">
      <choice>
        <rule>
          <look-behind>
            <char cp="0924"/>
            <class by-ref="H"/>
          </look-behind>
          <anchor/>
        </rule>
        <rule>
          <anchor/>
          <look-ahead>
            <class by-ref="H"/>
            <char cp="0924"/>
            <choice>
              <class>002D 0030-0039 0901-0903 0905-090C 090F-0910 0913-0928 092A-0930 0932-0933 0935-0939 093D-0944 0947-0948 094B-094D 0960-0963</class>
              <end/>
            </choice>
          </look-ahead>
        </rule>
      </choice>
    </rule>
    <rule name="vowel-sequence" comment="sa:1.3: vowel-sequence = V [D / B / X]" ref="0">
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
    <rule name="consonant-sequence" comment="sa:1.4: consonant-sequence = *4(C H) C [H / D / B / X / M [D / B / X]]" ref="0">
      <rule>
        <rule count="0:4">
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
    <rule name="sequence" comment="sa:1.5: sequence = consonant-sequence [Y] / vowel-sequence [Y]" ref="0">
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
    <rule name="IDN-label" comment="sa:1.5: IDN-label = (sequence / digit) *([dash] (sequence / digit))" ref="0">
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
    <rule name="cluster-limit" comment="sa:1.4: A cluster can have at most 5 consonants." ref="0">
      <rule count="5">
        <class by-ref="C"/>
        <class by-ref="H"/>
      </rule>
      <class by-ref="C"/>
    </rule>
    <rule name="double-hyphen" comment="sa:1.5: A label cannot have two hyphens in a row." ref="0">
      <class by-ref="dash"/>
      <class by-ref="dash"/>
    </rule>
    <rule name="leading-mark" comment="sa:2.1: A domain name cannot start with a halant, matra, anusvara, chandrabindu or visarga." ref="0">
      <start/>
      <union>
        <class by-ref="H"/>
        <class by-ref="M"/>
        <class by-ref="D"/>
        <class by-ref="B"/>
        <class by-ref="X"/>
      </union>
    </rule>
    <rule name="misplaced-halant" comment="sa:2.2: A halant cannot follow a vowel, matra, anusvara, chandrabindu, visarga, digit or hyphen." ref="0">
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
    <rule name="second-sign" comment="sa:2.3: A syllable can have only one anusvara, chandrabindu or visarga." ref="0">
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
    <rule name="second-matra" comment="sa:2.4: A syllable can have only one matra." ref="0">
      <class by-ref="M"/>
      <class by-ref="M"/>
    </rule>
    <rule name="matra-after-vowel" comment="sa:2.5: A matra cannot follow a vowel letter." ref="0">
      <class by-ref="V"/>
      <class by-ref="M"/>
    </rule>
    <rule name="sign-combination" comment="sa:2.6: A syllable cannot have anusvara with visarga, in either order." ref="0">
      <choice>
        <rule>
          <class by-ref="D"/>
          <class by-ref="X"/>
        </rule>
        <rule>
          <class by-ref="X"/>
          <class by-ref="D"/>
        </rule>
      </choice>
    </rule>
    <rule name="after-final-halant" comment="sa:2.7: Only a hyphen, digit or avagraha can follow a syllable that ends in a halant." ref="0">
      <class by-ref="H"/>
      <rule>
        <class by-ref="V"/>
      </rule>
    </rule>
    <action disp="invalid" match="cluster-limit" comment="sa:1.4" ref="0"/>
    <action disp="invalid" match="double-hyphen" comment="sa:1.5" ref="0"/>
    <action disp="invalid" match="leading-mark" comment="sa:2.1" ref="0"/>
    <action disp="invalid" match="misplaced-halant" comment="sa:2.2" ref="0"/>
    <action disp="invalid" match="second-sign" comment="sa:2.3" ref="0"/>
    <action disp="invalid" match="second-matra" comment="sa:2.4" ref="0"/>
    <action disp="invalid" match="matra-after-vowel" comment="sa:2.5" ref="0"/>
    <action disp="invalid" match="sign-combination" comment="sa:2.6" ref="0"/>
    <action disp="invalid" match="after-final-halant" comment="sa:2.7" ref="0"/>
    <action disp="invalid" not-match="IDN-label" comment="sa:1.5" ref="0"/>
    <action disp="blocked" any-variant="blocked" comment="Our decision. A variant is blocked."/>
    <action disp="valid" comment="Everything else."/>
  </rules>
</lgr>
