//! A taken name is never called free, and a file that is no list clears nothing.

use bharat_idn::Checker;
use bharat_idn::list::{Doubt, List, MAX_ROW_BYTES, ReadAs, Taken};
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
    assert!(zone.ask("पता.भारत").unwrap().is_free());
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
        "! Title: a list\n||NAME^$third-party",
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
        "क.भारत-NAME",
        "Domain Name: NAME\nStatus: ok",
        "\u{1B}[01;31mNAME\u{1B}[m",
        "\u{200E}LABEL\u{200D}。TLD",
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
        texts.iter().for_each(|text| sample.assert_is_in(&read(text), &format!("{text:.200}")));
        encodings(&format!("https://{name}/\n")).iter().for_each(|bytes| sample.assert_is_in(&read(bytes), &name));
    }
}

#[test]
fn a_cell_may_hold_several_names_and_other_columns_do_not_count() {
    for sample in &SAMPLES {
        for cell in ["NAME", "क.भारत; *.NAME", "\"क.भारत\nwww.NAME\"", "\"क, LABEL\"", "क LABEL", "https://NAME/"]
        {
            for text in sample.texts(&format!("id,names,owner\n1,{cell},{}.{}\n2,,\n", sample.free, sample.cctld)) {
                sample.assert_is_in(&read_column(&text, "names"), &text);
            }
        }
    }
}

#[test]
fn a_name_that_does_not_count_is_mentioned() {
    for text in ["क.भारत\n# पत्ता.भारत has lapsed", "https://क.भारत/पत्ता", "पत्ता@क.भारत"]
    {
        let taken = read(text);
        let answer = taken.ask("पता.भारत").unwrap();
        assert!(answer.is_free() && answer.mentions[0].starts_with("पत्ता"), "{text}");
    }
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
        "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a2146\nsize 12345",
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
