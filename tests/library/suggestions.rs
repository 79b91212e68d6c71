//! What is offered for pasted text, and for slips that have two readings.

use bharat_idn::Checker;

use crate::support::{policy, unescape};

fn messages(input: &str) -> String {
    Checker::new().check(input).violations().iter().map(|found| found.message()).collect::<Vec<_>>().join("; ")
}

#[test]
fn pasted() {
    let checker = Checker::new();
    let rows = include_str!("../cases/pasted.tsv").lines().zip(1..).filter(|(row, _)| !row.starts_with('#'));
    let wrong = rows.filter_map(|(row, line)| {
        let (text, expected) = row.split_once('\t').unwrap();
        let text = unescape(text);
        let verdict = checker.check(&text);
        let rule = verdict.violations().first().map_or("valid", |found| found.rule().name());
        let offered = Some(verdict.suggestions().join(" ")).filter(|names| !names.is_empty());
        let found = format!("{rule}\t{}", offered.unwrap_or("-".into()));
        (found != expected).then(|| format!("line {line}: {text}\t{found}\n"))
    });
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "{wrong}");
}

#[test]
fn the_message_names_what_was_done_to_the_text() {
    let cases = [
        ("%E0%A4%95.com", "percent-encoding"),
        ("&#2325;.com", "character references"),
        ("\\u0915.com", "JSON"),
        ("\\224\\164\\149.com", "zone file"),
        ("à¤•.com", "Windows-1252"),
        ("xn–h2brj9c.com", "dash"),
        ("क[.]com", "dot in brackets"),
        ("http://%E0%A4%95.com/", "plain form; this is a URL"),
        ("क.com, ख.com ग.com", "3 names"),
    ];
    for (input, cause) in cases {
        assert!(messages(input).contains(cause), "{input}: {}", messages(input));
    }
}

#[test]
fn a_slip_with_two_readings_gets_both_and_the_likelier_comes_first() {
    let cases: &[(&str, &str, &[&str])] = &[
        ("hi", "मंिदर", &["मिंदर", "मंदिर"]),
        ("hi", "लािन", &["लानि", "लाइन"]),
        ("hi", "जाे", &["जो", "जाए"]),
        ("hi", "वििध", &["विध", "विधि"]),
        ("hi", "र्इपु", &["ईपु", "रिपु"]),
        ("hi", "भाी", &["भाई", "भी", "भा"]),
        ("hi", "विेलेख", &["विलेख", "वेलेख", "विएलेख"]),
        ("gu", "લોકાોના", &["લોકોના", "લોકાના", "લોકાઓના"]),
        ("hi", "नाम:", &["नाम", "नामः"]),
        ("hi", "पुन:", &["पुनः", "पुन"]),
        ("hi", "क्रमश:", &["क्रमशः", "क्रमश"]),
        ("sa", "राम:", &["रामः", "राम"]),
        ("pa", "ਪਤਾ:", &["ਪਤਾ", "ਪਤਾਃ"]),
        ("gu", "ગામ'ની", &["ગામની"]),
        ("hi", "सो'हम्", &["सोहम्", "सोऽहम्"]),
        ("sa", "सो'हम्", &["सोऽहम्", "सोहम्"]),
        ("sa", "काल'स्य", &["कालस्य", "कालऽस्य"]),
        ("pa", "ਕੰਾ", &["ਕਾਂ"]),
        ("pa", "ਕੰੁਜੀ", &["ਕੁੰਜੀ"]),
        ("pa", "ਪਢ਼ਨਾ", &["ਪੜ੍ਹਨਾ"]),
        ("hi", "ाबाद", &["आबाद", "बाद"]),
        ("hi", "डा०", &["डा", "डा0"]),
        ("hi", "विंडोज०", &["विंडोज0", "विंडोज"]),
        ("gu", "સ૨કાર", &["સરકાર", "સ2કાર"]),
        ("pa", "ਭਾੀ", &["ਭਾਈ", "ਭੀ", "ਭਾ"]),
    ];
    for &(tag, typed, meant) in cases {
        assert_eq!(policy(tag).suggestions(typed), meant, "{typed}");
    }
}

#[test]
fn without_a_language_an_apostrophe_is_the_likelier_sign() {
    let checker = Checker::new();
    for (typed, meant) in [("सो'हम्", "सोऽहम्"), ("क'रब", "कʼरब"), ("के’", "केʼ")]
    {
        assert_eq!(checker.check(typed).suggestions()[0], meant);
    }
}

#[test]
fn a_correct_word_of_another_language_gets_nothing_under_any_cctld() {
    let checker = Checker::new();
    for name in ["दुसऱ्या", "दुसऱ्या.भारत", "दुसर्\u{200D}या.भारत", "शाळा.भारत", "बड़े.भारतम्", "ਰਵੱਈਆ.ਭਾਰਤ"]
    {
        assert_eq!(checker.check(name).suggestions(), [""; 0], "{name}");
    }
}

#[test]
fn a_short_vowel_is_taken_for_the_usual_one() {
    for (typed, meant) in [("ऎकता", "एकता"), ("ऎसा", "ऐसा"), ("ऒर", "ओर"), ("कॆला", "केला"), ("कॊई", "कोई")]
    {
        assert!(crate::support::policy("hi").suggestions(typed).contains(&meant.into()), "{typed}");
    }
}

#[test]
fn an_empty_name_is_called_empty() {
    assert_eq!(messages(""), "the name is empty");
    assert!(messages(".भारत").contains("starts with a dot"));
}
