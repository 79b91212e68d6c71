//! Any bytes as a file of taken names. Nothing before or after a name makes it free.

#![no_main]

#[path = "../../formats/free/claims.rs"]
mod claims;

use bharat_idn::Checker;
use bharat_idn::list::{FileFormat, List, ListError, Options, Taken};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    search(bytes);
    register(bytes);
    keys(bytes);
});

fn around(bytes: &[u8], text: &str) -> Vec<u8> {
    let (before, after) = bytes.split_at(bytes.len() / 2);
    [before, text.as_bytes(), after].concat()
}

fn search(bytes: &[u8]) {
    let is_free = |list: Result<List<'_>, ListError>| {
        let Ok(list) = list else { return false };
        let taken = Taken::read(list, Checker::new());
        assert!(taken.index().groups().iter().all(|group| group.len() > 1));
        taken.ask("पता.भारत").unwrap().is_free()
    };
    is_free(List::table(bytes, &"2".parse().unwrap()));
    is_free(List::open(bytes, Some(FileFormat::Zone)));

    assert!(!is_free(List::lines(&around(bytes, "\nhttps://पत्ता.भारत/\n")[..])));
    // In a file with rows, also in the middle of a line, and so after any mark of a comment.
    let rows = ["id,domain\n".as_bytes(), &around(bytes, " ,पत्ता.भारत, ")].concat();
    assert!(!is_free(List::lines(&rows[..])) && !is_free(List::table(&rows[..], &"domain".parse().unwrap())));
    assert!(!is_free(List::open(&around(bytes, "\nxn--h2baq6f7c.xn--h2brj9c. 60 IN NS a.\n")[..], None)));
}

fn register(bytes: &[u8]) {
    let starts = [
        (None, "सरकार.भारत\n"),
        (None, "$ORIGIN भारत.\n@ SOA a. b. 1 2 3 4 5\nसरकार NS a.\n"),
        (Some("domain"), "id,domain,remark\n1,सरकार.भारत,a\n"),
        (Some("2"), "1,सरकार.भारत\n"),
    ];
    for (column, start) in starts {
        let mut options = Options::default();
        options.column = column.map(|it| it.parse().unwrap());
        let file = |middle: &[u8]| [start.as_bytes(), middle, b"\n"].concat();

        for text in ["\nपत्ता.भारत\n", "\n2,नदी.भारत,पत्ता.भारत\n", "\nनदी NS पत्ता.भारत.\n"]
        {
            assert!(!claims::is_free(&file(&around(bytes, text)), &options, "पता.भारत"));
        }
        claims::assert_a_search_agrees(bytes, &options, "पता.भारत");
        claims::assert_a_search_agrees(&file(bytes), &options, "पता.भारत");
        claims::assert_no_language_narrows_what_blocks(&file(bytes), &options, "बँक.भारत");
        claims::assert_another_top_level_is_not_free(
            &file(bytes),
            &options,
            "सरकार.भारत",
            "no-input-has-this-top-level",
        );
    }
}

fn keys(bytes: &[u8]) {
    if let Some((taken, asked)) = String::from_utf8_lossy(bytes).split_once('\n') {
        for parent in ["भारत", "co.in"] {
            let checker = Checker::new().with_parent(parent);
            let [taken, asked] = [taken, asked].map(|below| format!("{below}.{parent}"));
            claims::assert_a_conflict_is_a_shared_key(&checker, &taken, &asked);
        }
    }
}
