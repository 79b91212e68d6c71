//! Zone files, as `check` reads them.

use bharat_idn::list::{FileFormat, List, ListError};

use crate::lists::{ByteByByte, encodings, entries};

fn owners(text: &str) -> Result<Vec<String>, ListError> {
    entries(&mut List::open(text.as_bytes(), None)?)
}

/// The example of RFC 1035 §5.3, less its `$INCLUDE`.
const ISI: &str = r"@   IN  SOA     VENERA      Action\.domains (
                                 20     ; SERIAL
                                 7200   ; REFRESH
                                 600    ; RETRY
                                 3600000; EXPIRE
                                 60)    ; MINIMUM

        NS      A.ISI.EDU.
        NS      VENERA
        NS      VAXA
        MX      10      VENERA
        MX      20      VAXA

A       A       26.3.0.103

VENERA  A       10.1.0.52
        A       128.9.0.32

VAXA    A       10.2.0.27
        A       128.9.0.33
";

#[test]
fn the_example_of_the_rfc_has_its_four_owners() {
    let expected = ["2:ISI.EDU", "15:A.ISI.EDU", "17:VENERA.ISI.EDU", "20:VAXA.ISI.EDU"];
    for bytes in encodings(&format!("$ORIGIN ISI.EDU.\n{ISI}")) {
        assert_eq!(entries(&mut List::open(&bytes[..], None).unwrap()).unwrap(), expected);
        assert_eq!(entries(&mut List::open(ByteByByte(&bytes), None).unwrap()).unwrap(), expected);
    }
    assert_eq!(owners(ISI).unwrap(), ["14:A", "16:VENERA", "19:VAXA"]);
}

#[test]
fn an_owner_is_relative_to_the_latest_origin() {
    let zone = "$origin .\nक.भारत NS a.\n$ORIGIN भारत\nख NS a.\n$ORIGIN ग\n@ NS a.\nघ NS a.\nਕ.ਭਾਰਤ. NS a.\n";
    assert_eq!(owners(zone).unwrap(), ["2:क.भारत", "4:ख.भारत", "6:ग.भारत", "7:घ.ग.भारत", "8:ਕ.ਭਾਰਤ"]);
}

#[test]
fn a_record_may_have_any_type_and_its_data_is_not_read_as_owners() {
    let zone = r#"$TTL 1h30m
a IN 60 TXT "; ( \" " "two
x lines"
b 1w in newtype one ( two ; ) "
three )
c CLASS1 TYPE65280 \# 2 abcd
\224\164\149 NS ns.ख.
d\.e\-f APL
3600 NS a.
in IN NS a.
"#;
    assert_eq!(owners(zone).unwrap(), ["2:a", "4:b", "6:c", "7:क", r"8:d\046e-f", "9:3600", "10:in"]);
}

#[test]
fn an_escaped_space_is_part_of_its_owner() {
    let zone = "$TTL 1\n\\032पता.भारत. NS a.\nपता\\009 NS a.\n\\  NS a.\n";
    assert_eq!(owners(zone).unwrap(), ["2: पता.भारत", "3:पता\t", "4: "]);
}

#[test]
fn each_owner_is_given_once_and_service_labels_are_passed_over() {
    let zone = "$ORIGIN भारत.\nक NS a.\n_dmarc.क TXT x\n*.ख A 192.0.2.1\nXN--11B.xn--h2brj9c. NS b.\n\
                mail._domainkey.ग TXT x\n0p9mhaveqvm6t7vbl5lop2u3t2rp3tom NSEC3 1 1 0 - 2t7b NS\n RRSIG NSEC3 8 2\nक DS 1";
    assert_eq!(owners(zone).unwrap(), ["2:क.भारत", "4:ख.भारत", "6:ग.भारत"]);
}

#[test]
fn a_damaged_record_is_rejected_by_its_line_and_the_rest_go_on() {
    for damaged in ["ख", "ख IN", "ख NS ( a.", "ख TXT \"open", "ख NS a. )", r"\999 NS a.", r"\22 NS a.", "$ORIGIN"]
    {
        let found = owners(&format!("क IN NS a.\n{damaged}\nग IN NS a.\n")).unwrap();
        assert_eq!(found, ["1:क", "2!damaged-record", "3:ग"], "{damaged}");
    }
}

#[test]
fn a_zone_that_is_not_all_there_is_an_error() {
    let (dig, soa) = ("; <<>> DiG 9.18 <<>> भारत AXFR\n", "भारत. 60 IN SOA a. b. 1 2 3 4 5\n");
    let ixfr = "; <<>> DiG 9.18 <<>> भारत ixfr=1\n";
    for banner in [dig, ixfr, ";; AXFR for भारत.\n"] {
        assert_eq!(owners(&format!("{banner}{soa}क.भारत. 60 IN NS a.\n{soa}")).unwrap(), ["2:भारत", "3:क.भारत"]);
    }
    for (zone, cause) in [
        ("क NS a.\n$INCLUDE more.zone\n".into(), "line 2: $INCLUDE is not followed"),
        ("$generate 1-9 $ NS a.\n".into(), "line 1: $GENERATE is not followed"),
        (format!("{dig}; Transfer failed.\n"), "line 2: the transfer failed"),
        (format!("{dig}{soa}क.भारत. 60 IN NS a.\n"), "cut short"),
        (format!(";; AXFR for भारत.\n{soa}क.भारत. 60 IN NS a.\n"), "cut short"),
        (format!("{ixfr}{soa}"), "only changes"),
        (format!("{ixfr}{soa}{soa}{soa}क.भारत. 60 IN NS a.\n{soa}"), "only changes"),
    ] {
        let message = owners(&zone).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_list_is_not_taken_for_a_zone_and_the_format_overrules_the_guess() {
    for line in
        ["क", "क ख", "क.भारत a remark", "Names in a list", "1 क.भारत", "क.भारत\tActive\t2026", ";क", "0.0.0.0 a b"]
    {
        assert_eq!(owners(line).unwrap(), [format!("1:{line}")]);
    }
    let read = |text: &str, format| entries(&mut List::open(text.as_bytes(), Some(format)).unwrap()).unwrap();
    assert_eq!(read("क IN NS a.", FileFormat::Lines), ["1:क IN NS a."]);
    assert_eq!(read("क NEWTYPE x", FileFormat::Zone), ["1:क"]);
}
