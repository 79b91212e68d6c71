<?xml version="1.0" encoding="UTF-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <version comment="The revision of bharat-idn&apos;s export, and not of the draft.">2</version>
    <date>2026-12-23</date>
    <language>mai</language>
    <scope type="domain">xn--h2brj9c</scope>
    <unicode-version>11.0.0</unicode-version>
    <description type="text/plain">The Maithili policy as bharat-idn reads it. A comment cites its clause as mai:section, or says that the matter is our decision. The rules hold whether or not a reader backtracks into a choice.

This format cannot state that a label is at most 63 octets as an A-label (rfc5890:2.3.2.1), so apply that limit to labels and to their variants separately.

The scope is our decision: mai:8 only proposes the ccTLD.

mai:6 lists the variants, and does not say what a registry does with one. That they are blocked is our decision, and so are the contexts in which they apply. Each place in a label is replaced at most once, and a replacement is never applied to its own result.

mai:2.6 [stated] The rule calls variants transitive, but limits their generation to the relation between the two spellings in the table.
mai:2.6 [decided] We make each spelling in a row of the variant table a variant of every other spelling in that row.
mai:2.6 [decided] To make a variant, we replace each place in a label at most once, and never replace the result again.

Warning: do not find collisions under this ruleset by index labels (RFC 7940, section 8.5). त is a prefix of its own variant त्त (RFC 8228, section 17), and the mappings have contexts. ICANN&apos;s lgr-core 6.1.3 gives two labels that differ only in those two different index labels, so its collision tool misses them. Its lists of variants are right. Use those, or the collisions command of bharat-idn.

Contested reading mai-final-halant: We accept a Maithili syllable that ends in a halant, because mai:2.2 permits one. The ABNF that the draft prints has no such syllable.

Contested reading mai-halant-ends-label: We accept a Maithili label that ends in a halant, as we do under the same rule in Hindi, Sanskrit and Gujarati. The examples of mai:2.2 show a halant only before a hyphen, a digit or an avagraha.

Contested reading variant-limit-counts-sites: For the limit of three aksharas with variants, we count each akshara that has a spelling from the variant table. The drafts could mean only an akshara whose variant gives a valid label.

Contested reading proposed-cctld: Each draft proposes a top-level domain in §8, such as भारत for Hindi and भारतम् for Sanskrit. We reject a name under a domain that only other languages propose. That clause states no rule, so any language could be allowed to admit the name.</description>
    <references>
      <reference id="0">Draft Policy Document for Internationalized Domain Names: Maithili, version 1.3 (2013)</reference>
    </references>
  </meta>
  <data>
    <char cp="002D" tag="dash" comment="mai:1.1: HYPHEN-MINUS" ref="0"/>
    <char cp="0030" tag="digit" comment="mai:1.1: DIGIT ZERO" ref="0"/>
    <char cp="0031" tag="digit" comment="mai:1.1: DIGIT ONE" ref="0"/>
    <char cp="0032" tag="digit" comment="mai:1.1: DIGIT TWO" ref="0"/>
    <char cp="0033" tag="digit" comment="mai:1.1: DIGIT THREE" ref="0"/>
    <char cp="0034" tag="digit" comment="mai:1.1: DIGIT FOUR" ref="0"/>
    <char cp="0035" tag="digit" comment="mai:1.1: DIGIT FIVE" ref="0"/>
    <char cp="0036" tag="digit" comment="mai:1.1: DIGIT SIX" ref="0"/>
    <char cp="0037" tag="digit" comment="mai:1.1: DIGIT SEVEN" ref="0"/>
    <char cp="0038" tag="digit" comment="mai:1.1: DIGIT EIGHT" ref="0"/>
    <char cp="0039" tag="digit" comment="mai:1.1: DIGIT NINE" ref="0"/>
    <char cp="02BC" tag="modifier" comment="mai:5: MODIFIER LETTER APOSTROPHE" ref="0"/>
    <char cp="0901" tag="chandrabindu" comment="mai:5: DEVANAGARI SIGN CANDRABINDU" ref="0"/>
    <char cp="0902" tag="anusvara" comment="mai:5: DEVANAGARI SIGN ANUSVARA" ref="0"/>
    <char cp="0903" tag="visarga" comment="mai:5: DEVANAGARI SIGN VISARGA" ref="0"/>
    <char cp="0905" tag="vowel" comment="mai:5: DEVANAGARI LETTER A" ref="0"/>
    <char cp="0906" tag="vowel" comment="mai:5: DEVANAGARI LETTER AA" ref="0"/>
    <char cp="0907" tag="vowel" comment="mai:5: DEVANAGARI LETTER I" ref="0"/>
    <char cp="0908" tag="vowel" comment="mai:5: DEVANAGARI LETTER II" ref="0"/>
    <char cp="0909" tag="vowel" comment="mai:5: DEVANAGARI LETTER U" ref="0"/>
    <char cp="090A" tag="vowel" comment="mai:5: DEVANAGARI LETTER UU" ref="0"/>
    <char cp="090B" tag="vowel" comment="mai:5: DEVANAGARI LETTER VOCALIC R" ref="0"/>
    <char cp="090C" tag="vowel" comment="mai:5: DEVANAGARI LETTER VOCALIC L" ref="0"/>
    <char cp="090F" tag="vowel" comment="mai:5: DEVANAGARI LETTER E" ref="0"/>
    <char cp="0910" tag="vowel" comment="mai:5: DEVANAGARI LETTER AI" ref="0"/>
    <char cp="0913" tag="vowel" comment="mai:5: DEVANAGARI LETTER O" ref="0"/>
    <char cp="0914" tag="vowel" comment="mai:5: DEVANAGARI LETTER AU" ref="0"/>
    <char cp="0915" tag="consonant" comment="mai:5: DEVANAGARI LETTER KA" ref="0"/>
    <char cp="0916" tag="consonant" comment="mai:5: DEVANAGARI LETTER KHA" ref="0"/>
    <char cp="0917" tag="consonant" comment="mai:5: DEVANAGARI LETTER GA" ref="0"/>
    <char cp="0918" tag="consonant" comment="mai:5: DEVANAGARI LETTER GHA" ref="0"/>
    <char cp="0919" tag="consonant" comment="mai:5: DEVANAGARI LETTER NGA" ref="0"/>
    <char cp="091A" tag="consonant" comment="mai:5: DEVANAGARI LETTER CA" ref="0"/>
    <char cp="091B" tag="consonant" comment="mai:5: DEVANAGARI LETTER CHA" ref="0"/>
    <char cp="091C" tag="consonant" comment="mai:5: DEVANAGARI LETTER JA" ref="0"/>
    <char cp="091D" tag="consonant" comment="mai:5: DEVANAGARI LETTER JHA" ref="0"/>
    <char cp="091E" tag="consonant" comment="mai:5: DEVANAGARI LETTER NYA" ref="0"/>
    <char cp="091F" tag="consonant" comment="mai:5: DEVANAGARI LETTER TTA" ref="0"/>
    <char cp="0920" tag="consonant" comment="mai:5: DEVANAGARI LETTER TTHA" ref="0"/>
    <char cp="0921" tag="consonant" comment="mai:5: DEVANAGARI LETTER DDA" ref="0"/>
    <char cp="0922" tag="consonant" comment="mai:5: DEVANAGARI LETTER DDHA" ref="0"/>
    <char cp="0923" tag="consonant" comment="mai:5: DEVANAGARI LETTER NNA" ref="0"/>
    <char cp="0924" tag="consonant" comment="mai:5: DEVANAGARI LETTER TA" ref="0">
      <var cp="0924 094D 0924" type="blocked" not-when="in-longer-run-of-0924" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0924 094D 0924" comment="mai:6" ref="0">
      <var cp="0924" type="blocked" not-when="in-longer-run-of-0924" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0925" tag="consonant" comment="mai:5: DEVANAGARI LETTER THA" ref="0"/>
    <char cp="0926" tag="consonant" comment="mai:5: DEVANAGARI LETTER DA" ref="0"/>
    <char cp="0926 094D 0917" comment="mai:6" ref="0">
      <var cp="0926 094D 0928" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
      <var cp="0926 094D 0930" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0926 094D 0918" comment="mai:6" ref="0">
      <var cp="0926 094D 0927" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0926 094D 0927" comment="mai:6" ref="0">
      <var cp="0926 094D 0918" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0926 094D 0928" comment="mai:6" ref="0">
      <var cp="0926 094D 0917" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
      <var cp="0926 094D 0930" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0926 094D 092C" comment="mai:6" ref="0">
      <var cp="0926 094D 0935" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0926 094D 0930" comment="mai:6" ref="0">
      <var cp="0926 094D 0917" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
      <var cp="0926 094D 0928" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0926 094D 0935" comment="mai:6" ref="0">
      <var cp="0926 094D 092C" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0927" tag="consonant" comment="mai:5: DEVANAGARI LETTER DHA" ref="0"/>
    <char cp="0928" tag="consonant" comment="mai:5: DEVANAGARI LETTER NA" ref="0"/>
    <char cp="092A" tag="consonant" comment="mai:5: DEVANAGARI LETTER PA" ref="0"/>
    <char cp="092B" tag="consonant" comment="mai:5: DEVANAGARI LETTER PHA" ref="0"/>
    <char cp="092C" tag="consonant" comment="mai:5: DEVANAGARI LETTER BA" ref="0"/>
    <char cp="092D" tag="consonant" comment="mai:5: DEVANAGARI LETTER BHA" ref="0"/>
    <char cp="092E" tag="consonant" comment="mai:5: DEVANAGARI LETTER MA" ref="0"/>
    <char cp="092F" tag="consonant" comment="mai:5: DEVANAGARI LETTER YA" ref="0"/>
    <char cp="0930" tag="consonant" comment="mai:5: DEVANAGARI LETTER RA" ref="0"/>
    <char cp="0932" tag="consonant" comment="mai:5: DEVANAGARI LETTER LA" ref="0"/>
    <char cp="0935" tag="consonant" comment="mai:5: DEVANAGARI LETTER VA" ref="0"/>
    <char cp="0936" tag="consonant" comment="mai:5: DEVANAGARI LETTER SHA" ref="0"/>
    <char cp="0936 094D 091A" comment="mai:6" ref="0">
      <var cp="0936 094D 0930 094D 091A" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0936 094D 0928" comment="mai:6" ref="0">
      <var cp="0936 094D 0930 094D 0928" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0936 094D 0930 094D 091A" comment="mai:6" ref="0">
      <var cp="0936 094D 091A" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0936 094D 0930 094D 0928" comment="mai:6" ref="0">
      <var cp="0936 094D 0928" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0936 094D 0930 094D 0932" comment="mai:6" ref="0">
      <var cp="0936 094D 0932" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0936 094D 0930 094D 0935" comment="mai:6" ref="0">
      <var cp="0936 094D 0935" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0936 094D 0932" comment="mai:6" ref="0">
      <var cp="0936 094D 0930 094D 0932" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0936 094D 0935" comment="mai:6" ref="0">
      <var cp="0936 094D 0930 094D 0935" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0937" tag="consonant" comment="mai:5: DEVANAGARI LETTER SSA" ref="0"/>
    <char cp="0937 094D 091F" comment="mai:6" ref="0">
      <var cp="0937 094D 0920" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0937 094D 0920" comment="mai:6" ref="0">
      <var cp="0937 094D 091F" type="blocked" not-when="before-nukta" comment="mai:6 has the pair. Its type is our decision." ref="0"/>
    </char>
    <char cp="0938" tag="consonant" comment="mai:5: DEVANAGARI LETTER SA" ref="0"/>
    <char cp="0939" tag="consonant" comment="mai:5: DEVANAGARI LETTER HA" ref="0"/>
    <char cp="093C" tag="nukta" comment="mai:5: DEVANAGARI SIGN NUKTA" ref="0"/>
    <char cp="093D" tag="avagraha" comment="mai:5: DEVANAGARI SIGN AVAGRAHA" ref="0"/>
    <char cp="093E" tag="matra" comment="mai:5: DEVANAGARI VOWEL SIGN AA" ref="0"/>
    <char cp="093F" tag="matra" comment="mai:5: DEVANAGARI VOWEL SIGN I" ref="0"/>
    <char cp="0940" tag="matra" comment="mai:5: DEVANAGARI VOWEL SIGN II" ref="0"/>
    <char cp="0941" tag="matra" comment="mai:5: DEVANAGARI VOWEL SIGN U" ref="0"/>
    <char cp="0942" tag="matra" comment="mai:5: DEVANAGARI VOWEL SIGN UU" ref="0"/>
    <char cp="0943" tag="matra" comment="mai:5: DEVANAGARI VOWEL SIGN VOCALIC R" ref="0"/>
    <char cp="0947" tag="matra" comment="mai:5: DEVANAGARI VOWEL SIGN E" ref="0"/>
    <char cp="0948" tag="matra" comment="mai:5: DEVANAGARI VOWEL SIGN AI" ref="0"/>
    <char cp="094B" tag="matra" comment="mai:5: DEVANAGARI VOWEL SIGN O" ref="0"/>
    <char cp="094C" tag="matra" comment="mai:5: DEVANAGARI VOWEL SIGN AU" ref="0"/>
    <char cp="094D" tag="halant" comment="mai:5: DEVANAGARI SIGN VIRAMA" ref="0"/>
    <char cp="0962" tag="matra" comment="mai:5: DEVANAGARI VOWEL SIGN VOCALIC L" ref="0"/>
  </data>
  <rules>
    <class name="C" from-tag="consonant" comment="mai:5" ref="0"/>
    <class name="V" from-tag="vowel" comment="mai:5" ref="0"/>
    <class name="M" from-tag="matra" comment="mai:5" ref="0"/>
    <class name="D" from-tag="anusvara" comment="mai:5" ref="0"/>
    <class name="B" from-tag="chandrabindu" comment="mai:5" ref="0"/>
    <class name="X" from-tag="visarga" comment="mai:5" ref="0"/>
    <class name="S" from-tag="modifier" comment="mai:5" ref="0"/>
    <class name="Y" from-tag="avagraha" comment="mai:5" ref="0"/>
    <class name="H" from-tag="halant" comment="mai:5" ref="0"/>
    <class name="N" from-tag="nukta" comment="mai:5" ref="0"/>
    <class name="digit" from-tag="digit" comment="mai:1.1" ref="0"/>
    <class name="dash" from-tag="dash" comment="mai:1.1" ref="0"/>
    <rule name="before-nukta" comment="Our decision. A consonant with a nukta is another consonant.">
      <anchor/>
      <look-ahead>
        <class by-ref="N"/>
      </look-ahead>
    </rule>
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
              <class comment="not N">002D 0030-0039 02BC 0901-0903 0905-090C 090F-0910 0913-0928 092A-0930 0932 0935-0939 093D-0943 0947-0948 094B-094D 0962</class>
              <end/>
            </choice>
          </look-ahead>
        </rule>
        <rule>
          <anchor/>
          <look-ahead>
            <class by-ref="N"/>
          </look-ahead>
        </rule>
      </choice>
    </rule>
    <rule name="vowel-sequence" comment="mai:1.3: vowel-sequence = V [D / B / X / S]" ref="0">
      <rule>
        <class by-ref="V"/>
        <rule count="0:1">
          <choice>
            <class by-ref="D"/>
            <class by-ref="B"/>
            <class by-ref="X"/>
            <class by-ref="S"/>
          </choice>
        </rule>
      </rule>
    </rule>
    <rule name="consonant-sequence" comment="mai:1.4: consonant-sequence = *2(C [N] H) C [N] [H / S / D / B / X / M [D / B / X / S]]" ref="0">
      <rule>
        <rule count="0:2">
          <rule>
            <class by-ref="C"/>
            <rule count="0:1">
              <class by-ref="N"/>
            </rule>
            <class by-ref="H"/>
          </rule>
        </rule>
        <class by-ref="C"/>
        <rule count="0:1">
          <class by-ref="N"/>
        </rule>
        <rule count="0:1">
          <choice>
            <class by-ref="H"/>
            <class by-ref="S"/>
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
                  <class by-ref="S"/>
                </choice>
              </rule>
            </rule>
          </choice>
        </rule>
      </rule>
    </rule>
    <rule name="sequence" comment="mai:1.5: sequence = consonant-sequence [Y] / vowel-sequence [Y]" ref="0">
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
    <rule name="IDN-label" comment="mai:1.6: IDN-label = (sequence / digit) *([dash] (sequence / digit))" ref="0">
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
    <rule name="cluster-limit" comment="mai:1.4: A cluster can have at most 3 consonants." ref="0">
      <rule count="3">
        <class by-ref="C"/>
        <rule count="0:1">
          <class by-ref="N"/>
        </rule>
        <class by-ref="H"/>
      </rule>
      <class by-ref="C"/>
    </rule>
    <rule name="leading-mark" comment="mai:1.6.1: A domain name cannot start with a halant, matra, anusvara, chandrabindu, visarga or vowel modifier." ref="0">
      <start/>
      <union>
        <class by-ref="H"/>
        <class by-ref="M"/>
        <class by-ref="D"/>
        <class by-ref="B"/>
        <class by-ref="X"/>
        <class by-ref="S"/>
      </union>
    </rule>
    <rule name="misplaced-halant" comment="mai:1.6.2: A halant cannot follow a vowel, matra, anusvara, chandrabindu, visarga, vowel modifier, digit or hyphen." ref="0">
      <union>
        <class by-ref="V"/>
        <class by-ref="M"/>
        <class by-ref="digit"/>
        <class by-ref="dash"/>
        <class by-ref="D"/>
        <class by-ref="B"/>
        <class by-ref="X"/>
        <class by-ref="S"/>
      </union>
      <class by-ref="H"/>
    </rule>
    <rule name="second-sign" comment="mai:1.6.3: A syllable can have only one anusvara, chandrabindu, visarga or vowel modifier." ref="0">
      <union>
        <class by-ref="D"/>
        <class by-ref="B"/>
        <class by-ref="X"/>
        <class by-ref="S"/>
      </union>
      <union>
        <class by-ref="D"/>
        <class by-ref="B"/>
        <class by-ref="X"/>
        <class by-ref="S"/>
      </union>
    </rule>
    <rule name="second-matra" comment="mai:1.6.4: A syllable can have only one matra." ref="0">
      <class by-ref="M"/>
      <class by-ref="M"/>
    </rule>
    <rule name="matra-after-vowel" comment="mai:1.6.5: A matra cannot follow a vowel letter." ref="0">
      <class by-ref="V"/>
      <class by-ref="M"/>
    </rule>
    <rule name="sign-combination" comment="mai:1.6.6: A syllable cannot have anusvara with visarga, chandrabindu with anusvara or chandrabindu with visarga, in either order." ref="0">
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
    <rule name="nukta-base" comment="mai:2.1: A nukta can follow only ड or ढ." ref="0">
      <class>0915-0920 0923-0928 092A-0930 0932 0935-0939</class>
      <class by-ref="N"/>
    </rule>
    <rule name="after-final-halant" comment="mai:2.2: Only a hyphen, digit or avagraha can follow a syllable that ends in a halant." ref="0">
      <class by-ref="H"/>
      <rule>
        <class by-ref="V"/>
      </rule>
    </rule>
    <rule name="modifier-after-halant" comment="mai:2.3: The vowel modifier cannot follow a halant." ref="0">
      <class by-ref="H"/>
      <class by-ref="S"/>
    </rule>
    <rule name="modifier-opens-syllable" comment="mai:2.3: The vowel modifier cannot start a syllable." ref="0">
      <union>
        <class by-ref="digit"/>
        <class by-ref="dash"/>
      </union>
      <class by-ref="S"/>
    </rule>
    <rule name="double-hyphen" comment="mai:2.4: A domain name cannot have two hyphens in a row." ref="0">
      <class by-ref="dash"/>
      <class by-ref="dash"/>
    </rule>
    <rule name="identical-consonants" comment="mai:2.5: Halants can join at most 2 identical consonants in a row." ref="0">
      <choice>
        <rule>
          <choice>
            <char cp="0915 094D 0915 094D 0915"/>
            <char cp="0916 094D 0916 094D 0916"/>
            <char cp="0917 094D 0917 094D 0917"/>
            <char cp="0918 094D 0918 094D 0918"/>
            <char cp="0919 094D 0919 094D 0919"/>
            <char cp="091A 094D 091A 094D 091A"/>
            <char cp="091B 094D 091B 094D 091B"/>
            <char cp="091C 094D 091C 094D 091C"/>
            <char cp="091D 094D 091D 094D 091D"/>
            <char cp="091E 094D 091E 094D 091E"/>
            <char cp="091F 094D 091F 094D 091F"/>
            <char cp="0920 094D 0920 094D 0920"/>
            <char cp="0921 094D 0921 094D 0921"/>
            <char cp="0922 094D 0922 094D 0922"/>
            <char cp="0923 094D 0923 094D 0923"/>
            <char cp="0924 094D 0924 094D 0924"/>
            <char cp="0925 094D 0925 094D 0925"/>
            <char cp="0926 094D 0926 094D 0926"/>
            <char cp="0927 094D 0927 094D 0927"/>
            <char cp="0928 094D 0928 094D 0928"/>
            <char cp="092A 094D 092A 094D 092A"/>
            <char cp="092B 094D 092B 094D 092B"/>
            <char cp="092C 094D 092C 094D 092C"/>
            <char cp="092D 094D 092D 094D 092D"/>
            <char cp="092E 094D 092E 094D 092E"/>
            <char cp="092F 094D 092F 094D 092F"/>
            <char cp="0930 094D 0930 094D 0930"/>
            <char cp="0932 094D 0932 094D 0932"/>
            <char cp="0935 094D 0935 094D 0935"/>
            <char cp="0936 094D 0936 094D 0936"/>
            <char cp="0937 094D 0937 094D 0937"/>
            <char cp="0938 094D 0938 094D 0938"/>
            <char cp="0939 094D 0939 094D 0939"/>
          </choice>
          <choice>
            <class comment="not N">002D 0030-0039 02BC 0901-0903 0905-090C 090F-0910 0913-0928 092A-0930 0932 0935-0939 093D-0943 0947-0948 094B-094D 0962</class>
            <end/>
          </choice>
        </rule>
        <char cp="0921 093C 094D 0921 093C 094D 0921 093C"/>
        <char cp="0922 093C 094D 0922 093C 094D 0922 093C"/>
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
        <char cp="0926 094D 0917"/>
        <char cp="0926 094D 0930"/>
        <char cp="0926 094D 0928"/>
        <char cp="0926 094D 0927"/>
        <char cp="0926 094D 0918"/>
        <char cp="0937 094D 091F"/>
        <char cp="0937 094D 0920"/>
        <char cp="0936 094D 0935"/>
        <char cp="0936 094D 0930 094D 0935"/>
        <char cp="0936 094D 0928"/>
        <char cp="0936 094D 0930 094D 0928"/>
        <char cp="0936 094D 091A"/>
        <char cp="0936 094D 0930 094D 091A"/>
        <char cp="0936 094D 0932"/>
        <char cp="0936 094D 0930 094D 0932"/>
        <char cp="0926 094D 0935"/>
        <char cp="0926 094D 092C"/>
      </choice>
      <rule count="0:1">
        <choice>
          <class comment="not H, N">002D 0030-0039 02BC 0901-0903 0905-090C 090F-0910 0913-0928 092A-0930 0932 0935-0939 093D-0943 0947-0948 094B-094C 0962</class>
          <rule>
            <class by-ref="H"/>
            <class comment="not H">002D 0030-0039 02BC 0901-0903 0905-090C 090F-0910 0913-0928 092A-0930 0932 0935-0939 093C-0943 0947-0948 094B-094C 0962</class>
          </rule>
        </choice>
        <rule count="0:1">
          <any count="0+"/>
          <class comment="not H">002D 0030-0039 02BC 0901-0903 0905-090C 090F-0910 0913-0928 092A-0930 0932 0935-0939 093C-0943 0947-0948 094B-094C 0962</class>
        </rule>
      </rule>
    </rule>
    <rule name="stretch-with-run-of-0924" comment="Whole aksharas that hold a site.">
      <rule count="0:1">
        <union>
          <class by-ref="C"/>
          <class by-ref="V"/>
          <class by-ref="digit"/>
          <class by-ref="dash"/>
        </union>
        <rule count="0:1">
          <any count="0+"/>
          <class comment="not H">002D 0030-0039 02BC 0901-0903 0905-090C 090F-0910 0913-0928 092A-0930 0932 0935-0939 093C-0943 0947-0948 094B-094C 0962</class>
        </rule>
      </rule>
      <rule count="0:1">
        <rule count="0+">
          <class by-ref="C"/>
          <rule count="0:1">
            <class by-ref="N"/>
          </rule>
          <class by-ref="H"/>
        </rule>
        <choice>
          <rule>
            <class>0915-0923 0925-0928 092A-0930 0932 0935-0939</class>
            <class by-ref="H"/>
          </rule>
          <rule>
            <class by-ref="C"/>
            <class by-ref="N"/>
            <class by-ref="H"/>
          </rule>
        </choice>
      </rule>
      <char cp="0924"/>
      <rule count="0:1">
        <class by-ref="H"/>
        <char cp="0924"/>
      </rule>
      <rule count="0:1">
        <choice>
          <class comment="not H, N">002D 0030-0039 02BC 0901-0903 0905-090C 090F-0910 0913-0928 092A-0930 0932 0935-0939 093D-0943 0947-0948 094B-094C 0962</class>
          <rule>
            <class by-ref="H"/>
            <class comment="not H, त">002D 0030-0039 02BC 0901-0903 0905-090C 090F-0910 0913-0923 0925-0928 092A-0930 0932 0935-0939 093C-0943 0947-0948 094B-094C 0962</class>
          </rule>
          <rule>
            <class by-ref="H"/>
            <char cp="0924"/>
            <class by-ref="N"/>
          </rule>
        </choice>
        <rule count="0:1">
          <any count="0+"/>
          <class comment="not H">002D 0030-0039 02BC 0901-0903 0905-090C 090F-0910 0913-0928 092A-0930 0932 0935-0939 093C-0943 0947-0948 094B-094C 0962</class>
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
          <rule by-ref="stretch-with-run-of-0924"/>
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
          <rule by-ref="stretch-with-run-of-0924"/>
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
          <rule by-ref="stretch-with-run-of-0924"/>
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
          <rule by-ref="stretch-with-run-of-0924"/>
          <rule by-ref="last-stretches-3"/>
        </rule>
      </choice>
    </rule>
    <rule name="variant-limit" comment="mai:2.7: At most 3 aksharas (syllables) of a label can have variants." ref="0">
      <start/>
      <rule by-ref="last-stretches-4"/>
    </rule>
    <action disp="invalid" match="cluster-limit" comment="mai:1.4" ref="0"/>
    <action disp="invalid" match="leading-mark" comment="mai:1.6.1" ref="0"/>
    <action disp="invalid" match="misplaced-halant" comment="mai:1.6.2" ref="0"/>
    <action disp="invalid" match="second-sign" comment="mai:1.6.3" ref="0"/>
    <action disp="invalid" match="second-matra" comment="mai:1.6.4" ref="0"/>
    <action disp="invalid" match="matra-after-vowel" comment="mai:1.6.5" ref="0"/>
    <action disp="invalid" match="sign-combination" comment="mai:1.6.6" ref="0"/>
    <action disp="invalid" match="nukta-base" comment="mai:2.1" ref="0"/>
    <action disp="invalid" match="after-final-halant" comment="mai:2.2" ref="0"/>
    <action disp="invalid" match="modifier-after-halant" comment="mai:2.3" ref="0"/>
    <action disp="invalid" match="modifier-opens-syllable" comment="mai:2.3" ref="0"/>
    <action disp="invalid" match="double-hyphen" comment="mai:2.4" ref="0"/>
    <action disp="invalid" match="identical-consonants" comment="mai:2.5" ref="0"/>
    <action disp="invalid" match="variant-limit" comment="mai:2.7" ref="0"/>
    <action disp="invalid" not-match="IDN-label" comment="mai:1.6" ref="0"/>
    <action disp="blocked" any-variant="blocked" comment="Our decision. A variant is blocked."/>
    <action disp="valid" comment="Everything else."/>
  </rules>
</lgr>
