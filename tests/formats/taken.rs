//! A taken name is never called free, and a file that is no list clears nothing.

use bharat_idn::Checker;
use bharat_idn::list::{Doubt, List, MAX_ROW_BYTES, ReadAs, Taken};
use bharat_idn::ruleset::Ruleset;
use quickcheck::Gen;

use crate::lists::encodings;

fn read(bytes: impl AsRef<[u8]>) -> Taken<'static> {
    Taken::read(List::open(bytes.as_ref(), None).unwrap(), Checker::new())
}

fn read_column(text: &str, column: &str) -> Taken<'static> {
    Taken::read(List::table(text.as_bytes(), &column.parse().unwrap()).unwrap(), Checker::new())
}

/// A taken label, a label that runs into it, one that does not, and their ccTLD.
struct Sample {
    taken: &'static str,
    asked: &'static str,
    free: &'static str,
    cctld: &'static str,
}

const SAMPLES: [Sample; 3] = [
    Sample { taken: "पत्ता", asked: "पता", free: "नदी", cctld: "भारत" },
    Sample { taken: "સરકાર", asked: "સરકાર", free: "નદી", cctld: "ભારત" },
    Sample { taken: "ਪੰਜਾਬ", asked: "ਪੰਜਾਬ", free: "ਨਦੀ", cctld: "ਭਾਰਤ" },
];

impl Sample {
    /// The text with `LABEL`, `TLD` and `NAME` filled in, as U-labels and as A-labels in both cases.
    fn texts(&self, text: &str) -> [String; 3] {
        let ascii = |label| idna::domain_to_ascii(label).unwrap();
        let fill =
            |label: &str, tld: &str| text.replace("NAME", "LABEL.TLD").replace("LABEL", label).replace("TLD", tld);
        let (label, tld) = (ascii(self.taken), ascii(self.cctld));
        [fill(self.taken, self.cctld), fill(&label, &tld), fill(&label.to_uppercase(), &tld.to_uppercase())]
    }

    fn assert_is_in(&self, taken: &Taken<'_>, text: &str) {
        let ask = |label| taken.ask(&format!("{label}.{}", self.cctld)).unwrap();
        assert!(!ask(self.asked).collision.is_free(), "not found in {text}");
        assert!(ask(self.free).is_free(), "{:?} in {text}", taken.doubt());
    }
}

fn assert_found_in_each(texts: &[&str]) {
    for sample in &SAMPLES {
        for text in texts.iter().flat_map(|text| sample.texts(text)) {
            sample.assert_is_in(&read(&text), &text);
        }
    }
}

#[test]
fn the_owners_of_a_zone_are_taken() {
    assert_found_in_each(&[
        "$ORIGIN TLD.\n@ SOA a. b. (\n1 2 3 4 5 )\n NS a.\nLABEL 1d NS a.\n NS b.",
        "$ORIGIN .\nNAME NS a.",
        "$ORIGIN NAME.\n@ A 192.0.2.1",
        "$ORIGIN TLD.\n$ORIGIN LABEL\nwww A 192.0.2.1",
        "LABEL NS a.",
        "ns1.LABEL IN A 192.0.2.1",
        "ns1.NAME. 60 IN AAAA 2001:db8::1",
        "_sip._tcp.NAME. SRV 0 0 1 a.",
        "*.NAME. in a 192.0.2.1",
        "NAME.\t60\tin\tnewtype\tx",
        "  NAME. 60 IN NS a.",
        "$ORIGIN rpz.example.\nNAME cname .",
        "$ORIGIN catalog.example.\n5960.zones 0 IN PTR NAME.",
        "; <<>> DiG 9.18 <<>> TLD axfr\nTLD. 1 IN SOA a. b. 1 2 3 4 5\nNAME. 1 IN NS a.\nTLD. 1 IN SOA a. b. 1 2 3 4 5",
    ]);
    let zone = read("$ORIGIN भारत.\nनदी NS ns.पत्ता.भारत. ; पत्ता\n TXT \"पत्ता.भारत\"\nपत्ता. NS a.");
    let answer = zone.ask("पता.भारत").unwrap();
    assert!(answer.collision.is_free() && matches!(answer.doubt, Some(Doubt::Seen { line: 2, .. })));
}

#[test]
fn a_name_is_taken_whatever_surrounds_it() {
    assert_found_in_each(&[
        "LABEL",
        "NAME. # since 2019",
        "https://user:pw@www.NAME:8443/a/b?c=d#e",
        "https://example.com/go?to=NAME&x=1",
        "Office <info@NAME>",
        "*.NAME",
        ".NAME",
        "_dmarc.NAME",
        "www_1.NAME",
        "शाळा.NAME",
        "0.0.0.0 localhost NAME",
        "! Title: a list\n&ad_type=\n||NAME^$third-party",
        "// suffixes\nco.in\ncom\n*.ck\nNAME",
        "+------+\n| name |\n+------+\n| NAME |",
        "NAME##.banner",
        "address=/NAME/0.0.0.0",
        "server:\n  local-zone: \"NAME.\" always_nxdomain",
        "zone \"NAME\" { type primary; file \"db.NAME\"; };",
        "/var/named/NAME.zone",
        r#"[{"id": 1, "name_value": "example.com\nNAME\nexample.org"}]"#,
        r#"{"labels": ["LABEL"]}"#,
        "<domain:name avail=\"0\">NAME</domain:name>",
        "domains:\n  - NAME",
        "id,name\n1,NAME",
        "Domain\tNS\tOwner\nNAME\tns.example\tA",
        "name,fee\nNAME,500",
        "https://NAME/login/error",
        r#"{"error": null, "errors": [], "name": "NAME"}"#,
        "id;label\n1;LABEL",
        "#,name\n#1,NAME",
        "| 1 | [NAME](https://example.com) |",
        "1.NAME",
        "12) “NAME”, (क.भारत)।",
        "क.भारत/NAME",
        "Domain Name: NAME",
        "\u{1B}[01;31mNAME\u{1B}[m",
        "\u{200E}LABEL\u{200D}。TLD",
        "LABEL।TLD",
        "hxxp://LABEL[.]TLD",
        r"^(.+\.)?LABEL\.TLD$",
    ]);
}

#[test]
fn a_name_is_taken_however_it_is_escaped_or_encoded() {
    for sample in &SAMPLES {
        let name = format!("{}.{}", sample.taken, sample.cctld);
        let texts: [String; 6] = [
            name.bytes().map(|byte| format!("%{byte:02X}")).collect(),
            name.bytes().map(|byte| format!("\\{byte:03}")).collect(),
            name.bytes().map(char::from).collect(),
            name.chars().map(|c| format!("\\u{:04x}", u32::from(c))).collect(),
            name.chars().map(|c| format!("&#{};", u32::from(c))).collect(),
            format!("{}{name}, x", "example.com,".repeat(MAX_ROW_BYTES / 12)),
        ];
        for text in &texts {
            sample.assert_is_in(&read(text), &format!("{text:.200}"));
        }
        for bytes in &encodings(&format!("https://{name}/\n")) {
            sample.assert_is_in(&read(bytes), &name);
        }
    }
}

#[test]
fn a_cell_may_hold_several_names() {
    for sample in &SAMPLES {
        for cell in ["NAME", "क.भारत; *.NAME", "\"क.भारत\nwww.NAME\"", "\"क, LABEL\"", "क LABEL", "https://NAME/"]
        {
            for text in sample.texts(&format!("id,names,owner\n1,{cell},ख.भारत\n2,,\n3,ग,\n")) {
                sample.assert_is_in(&read_column(&text, "names"), &text);
            }
        }
    }
}

#[test]
fn a_name_in_a_comment_is_only_mentioned() {
    for text in
        ["क.भारत\n# पत्ता.भारत has lapsed", "क.भारत. NS a.\n; पत्ता.भारत", "<a><!-- पत्ता.भारत --><b>क.भारत</b></a>"]
    {
        let taken = read(text);
        let answer = taken.ask("पता.भारत").unwrap();
        assert!(answer.is_free() && answer.mentions == ["पत्ता.भारत"], "{text}");
    }
}

#[test]
fn a_name_anywhere_else_is_never_free() {
    let texts = ["https://क.भारत/LABEL", "LABEL@क.भारत", "क.भारत-NAME", "zone-NAME", "क.भारत. 1 IN TXT \"see NAME\""];
    for sample in &SAMPLES {
        let ask = |taken: Taken<'_>, label| taken.ask(&format!("{label}.{}", sample.cctld)).unwrap().is_free();
        for text in texts.iter().flat_map(|text| sample.texts(text)) {
            assert!(!ask(read(&text), sample.asked) && ask(read(&text), sample.free), "{text}");
        }
        for text in
            ["name,was\nक.भारत,NAME\n", "NAME and others\nname,id\nक.भारत,1\n"].iter().flat_map(|it| sample.texts(it))
        {
            let taken = || read_column(&text, "name");
            assert!(!ask(taken(), sample.asked) && ask(taken(), sample.free), "{text}");
        }
    }
}

#[test]
fn a_whole_document_is_read_to_its_end() {
    assert_found_in_each(&[
        r#"{"page": 1, "total_pages": 1, "next": null, "total": 2, "items": ["NAME", "क.भारत"]}"#,
        r#"{"nodes": ["NAME"], "pageInfo": {"hasNextPage": false, "endCursor": "a"}}"#,
        r#"{"domainSearchResults": [{"ldhName": "NAME"}], "notices": [{"title": "Terms of use"}]}"#,
        "{\"name\": \"क.भारत\"}\n{\"name\": \"NAME\"}\n",
        "<?xml version=\"1.0\"?>\n<deposit type=\"FULL\"><name><![CDATA[NAME]]></name></deposit>",
        "<list><domain name=\"NAME\"/><IsTruncated>false</IsTruncated></list>",
    ]);
}

#[test]
fn a_document_that_is_cut_or_is_one_part_of_more_clears_nothing() {
    for text in [
        r#"{"items": ["क.भारत"], "total": 2}"#,
        r#"{"items": ["क.भारत"], "has_more": true}"#,
        r#"{"items": ["क.भारत"], "nextPageToken": "a"}"#,
        r#"{"items": ["क.भारत"], "page": 2}"#,
        r#"{"items": ["क.भारत"], "notices": [{"type": "result set truncated due to authorization"}]}"#,
        r#"{"items": ["क.भारत"], "paging_metadata": {"links": [{"rel": "next"}]}}"#,
        r#"{"items": ["क.भारत"]"#,
        r#"{"items": ["क.भारत"]} and so on"#,
        "<list><name>क.भारत</name><IsTruncated>true</IsTruncated></list>",
        "<deposit type=\"INCR\"><name>क.भारत</name></deposit>",
        "<list><name>क.भारत</name>",
        "<list><name>क.भारत</name>&others;</list>",
    ] {
        let taken = read(text);
        assert!(taken.doubt().is_some_and(|doubt| doubt.is_of_a_part()), "{text}");
        assert_eq!(taken.ask("क.भारत").unwrap().collision.equals, Some("क.भारत"), "{text}");
    }
}

#[test]
fn a_line_that_is_not_understood_clears_nothing() {
    let misread = |code_page: &'static encoding_rs::Encoding| code_page.decode("पत्ता.भारत".as_bytes()).0.into_owned();
    for line in [
        "4KSq4KSk4KWN4KSk4KS+LuCkreCkvuCksOCkpA==",
        "xn--h2=",
        "oid sha256:4d7a2146",
        "U+092A U+0924 U+094D U+0924 U+093E",
        &misread(encoding_rs::MACINTOSH),
        &misread(encoding_rs::KOI8_R),
        &misread(encoding_rs::SHIFT_JIS),
        "e0a4aae0a4a4e0a4be",
        "Your query limit is exceeded",
        "and 4,000 more ...",
    ] {
        let taken = read(format!("क.भारत\n{line}\nख.भारत\n"));
        assert_eq!(taken.line_of_the_doubt(), Some(2), "{line}");
    }
}

#[test]
fn an_a_label_with_a_joiner_counts_as_its_u_label_does() {
    let label = "पत्\u{200D}ता";
    for label in [label.into(), format!("xn--{}", idna::punycode::encode_str(label).unwrap())] {
        SAMPLES[0].assert_is_in(&read(format!("{label}.भारत")), &label);
    }
}

#[test]
fn a_joiner_stays_where_a_ruleset_admits_it() {
    let table = Ruleset::from_text_table("U+0915\nU+094D\nU+0937\nU+200D\n").unwrap();
    let taken = Taken::read(List::lines("क्\u{200D}ष\n".as_bytes()).unwrap(), Checker::from_ruleset(&table));
    assert!(!taken.ask("क्\u{200D}ष").unwrap().is_free());
    assert!(taken.ask("क्ष").unwrap().is_free());
}

#[test]
fn an_origin_cannot_outgrow_a_name() {
    let taken = read(format!("$ORIGIN भारत.\n{}", "$ORIGIN a\nक NS a.\n".repeat(200)));
    assert!(taken.doubt().unwrap().to_string().contains("the origin is longer than a name can be"));
}

#[test]
fn a_file_that_is_no_list_clears_nothing() {
    for text in [
        "<!DOCTYPE html>\n<html><title>404 Not Found</title><a href=\"https://example.com\">Home</a></html>",
        "<html><body><p>पृष्ठ</p><p>खोज</p><a href=\"https://सरकार.भारत\">सरकार</a></body></html>",
        "<?xml version=\"1.0\"?><Error><Code>AccessDenied</Code></Error>",
        "{\"message\": \"Rate limit exceeded\", \"documentation_url\": \"https://docs.example.com/rest\"}",
        "404: Not Found",
        "Forbidden",
        "<html><a href=\"//क.भारत\">a</a> <a href=\"//ख.भारत\">b</a> Sorry, that page has gone</html>",
        "{\"error\": \"zone क.भारत is private\"}",
        "{\"message\": \"अनधिकृत\"}",
        "Visit www.example.com to renew",
        "; Transfer failed.",
        "...",
        "curl: (6) Could not resolve host: सरकार.भारत",
        "यह पृष्ठ उपलब्ध नहीं है।\nकृपया बाद में प्रयास करें।",
        "The quick brown fox jumps over the lazy dog.",
    ] {
        let taken = read(text);
        assert!(taken.doubt().is_some_and(|doubt| !doubt.is_of_a_part()), "{text}");
        assert!(!taken.ask("नदी.भारत").unwrap().is_free());
    }
    assert_eq!(read_column("id,name,status\n1,क.भारत,active", "status").doubt(), Some(Doubt::NoNamesInColumn));
}

#[test]
fn a_part_that_is_not_read_clears_nothing_and_the_rest_still_counts() {
    let cases = [
        (read(["पत्ता.भारत\n".as_bytes(), b"\xE0\xA4.com"].concat()), "line 2 could not be read: the text is not valid"),
        (read("पत्ता.भारत\n????.????"), "line 2"),
        (read("[\"पत्ता.भारत\", \"नद"), "breaks off"),
        (read("पत्ता.भारत. NS a.\n$INCLUDE more.zone"), "$INCLUDE"),
        (read("क.भारत. NS ( a.\nपत्ता.भारत. NS a."), "bracket"),
        (read("; <<>> DiG 9 <<>> axfr\nभारत. 1 IN SOA a. b. 1 2 3 4 5\nपत्ता.भारत. 1 IN NS a."), "cut short"),
        (read_column("name,id\n#N/A,1\nपत्ता.भारत,2", "name"), "error value"),
        (read_column("owner,name\nRao, A,पत्ता.भारत", "name"), "3 cells"),
        (read_column("owner,name\n\"A\nB,पत्ता.भारत\nC\",", "name"), "stray quotation marks"),
    ];
    for (taken, cause) in cases {
        let doubt = taken.ask("नदी.भारत").unwrap().doubt.unwrap().to_string();
        assert!(doubt.contains(cause), "{doubt}");
        let found = taken.ask("पता.भारत").unwrap();
        assert_eq!((found.collision.collides_with, found.doubt), (vec!["पत्ता.भारत"], None));
    }
    assert_eq!(Taken::new(Checker::new()).doubt(), Some(Doubt::Unfinished));
}

#[test]
fn an_empty_list_and_names_beyond_the_drafts_leave_no_doubt() {
    for text in [
        "",
        "\n \n",
        "# none yet\n",
        "[]",
        "! Title: none yet",
        "google\nyahoo",
        "शाळा.भारत\n",
        "शाळा\nకళ",
        "example.com\n",
    ] {
        let taken = read(text);
        assert_eq!(taken.doubt(), None, "{text}");
        assert!(taken.ask("नदी.भारत").unwrap().is_free());
    }
    assert_eq!(read_column("id,name\n", "name").doubt(), None);
}

#[test]
fn the_survey_says_how_the_file_was_read() {
    let survey = read("पता.भारत\nxn--h2bl5d.xn--h2brj9c\nशाळा.भारत\nexample.com\n").survey();
    assert_eq!((survey.read_as, survey.names, survey.not_admitted, survey.ascii), (ReadAs::Lines, 1, 1, 1));
    assert_eq!(read("https://पता.भारत").survey().read_as, ReadAs::Text);
    assert_eq!(read("पता NS a.\n NS b.").survey().to_string(), "read as a zone file: 1 name");
}

#[test]
fn a_list_of_labels_gives_its_groups() {
    assert_eq!(read("पता\nभारत\n1\nपत्ता\nकत्तʼ\nकतʼ\n").index().groups(), [["पता", "पत्ता"], ["कत्तʼ", "कतʼ"]]);
}

#[test]
fn no_lines_around_a_name_make_it_free() {
    let pieces = "\n|\n|\r| |\t|,|;|\"|(|)|\\|#|.|-|@|*|_|a|1|\0|\u{FEFF}|é|क|्|.भारत|xn--|xn--h2brj9c|$ORIGIN |$TTL 1\n\
                  | IN NS a.\n| SOA a b (| TXT | PTR | NSEC3 |; <<>> DiG 9 axfr\n|\\224|%E0|&#|<html>|#N/A|a,b\n|[|{|//";
    let pieces: Vec<&str> = pieces.split('|').collect();
    let mut random = Gen::from_size_and_seed(1, 1035);
    let mut noise =
        || (0..*random.choose(&[0, 2, 5, 12]).unwrap()).map(|_| *random.choose(&pieces).unwrap()).collect::<String>();
    for _ in 0..100 {
        let (before, after) = (noise(), noise());
        let is_free = |list: List<'_>| Taken::read(list, Checker::new()).ask("पता.भारत").unwrap().is_free();
        let link = format!("{before}\nhttps://पत्ता.भारत/\n{after}");
        assert!(!is_free(List::lines(link.as_bytes()).unwrap()), "{link:?}");
        let record = format!("{before}\nxn--h2baq6f7c.xn--h2brj9c. 60 IN NS a.\n{after}");
        assert!(!is_free(List::open(record.as_bytes(), None).unwrap()), "{record:?}");
        let row = format!("a,b\n{before}\n1,पत्ता.भारत\n{after}");
        assert!(!List::table(row.as_bytes(), &"b".parse().unwrap()).is_ok_and(is_free), "{row:?}");
    }
}

#[test]
fn a_name_that_the_file_shows_is_never_free() {
    for text in [
        "id;domain\n1;क.भारत\n;पत्ता.भारत\n",
        "shop,domain\nShop # 4,पत्ता.भारत\nB,क.भारत\n",
        "क.भारत\nxn--http://-2poa2d4mqg.xn--h2brj9c\n",
        "क.भारत active\nxn--h2baq6f7c.xn--h2br… active\n",
        "क.भारत\nपत्...\n",
        "<l><d>xn--11b4cm.xn--h2brj9c<br/>xn--h2baq6f7c.xn--h2brj9c</d></l>",
        "<epp><response><result code=\"2400\"><msg>no</msg></result><name>क.भारत</name></response></epp>",
    ] {
        assert!(!read(text).ask("पता.भारत").unwrap().is_free(), "{text}");
    }
}

#[test]
fn a_standards_answer_that_has_all_its_names_leaves_no_doubt() {
    assert_found_in_each(&[
        "<epp><response><result code=\"1000\"/><name>NAME</name></response></epp>",
        r#"{"domainSearchResults": [{"ldhName": "NAME", "remarks": [{"title": "Truncated", "type": "object truncated due to authorization"}]}]}"#,
        "إريتريا.com\nбарбадос.com\nNAME\n",
    ]);
}

#[test]
fn one_long_string_is_refused_at_the_limit() {
    let taken = read(format!("[\"क.भारत\", \"{}\"]", "a".repeat(bharat_idn::list::MAX_VALUE_BYTES)));
    assert!(taken.doubt().unwrap().to_string().contains("limit of 16 MiB"));
}
