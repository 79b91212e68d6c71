//! The command, run as a user runs it.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_bharat-idn"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

struct Run {
    status: i32,
    out: String,
    err: String,
}

fn finish(child: Child) -> Run {
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

fn run(arguments: &[&str], input: &str) -> Run {
    let mut child = start(arguments);
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    finish(child)
}

#[test]
fn the_transcripts_are_what_it_prints() {
    trycmd::TestCases::new().case("README.md").case("examples/manual/*.md");
}

#[test]
fn results_go_to_standard_output_and_totals_to_standard_error() {
    for arguments in [&["check", "--format", "json"][..], &["check", "--format", "json", "--file", "-"]] {
        let Run { status, out, err } = run(arguments, "भारत\nकीी\n");
        assert_eq!((status, out.lines().count(), err.as_str()), (1, 2, "2 names: 1 valid, 1 rejected\n"));
    }
}

#[test]
fn a_pipe_gets_no_colour() {
    assert!(!run(&["check", "कीी"], "").out.contains('\u{1B}'));
}

#[test]
fn each_answer_comes_before_the_next_name_is_sent() {
    let mut child = start(&["check"]);
    let (mut names, mut answers) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for name in ["भारत", "ભારત"] {
        names.write_all(format!("{name}\r\n").as_bytes()).unwrap();
        assert!(answers.next().unwrap().unwrap().contains(name));
    }
    drop(names);
    assert_eq!(finish(child).status, 0);
}

#[test]
fn a_closed_pipe_ends_it_quietly_and_is_no_all_clear() {
    for format in ["text", "json", "csv", "html"] {
        let mut child = start(&["check", "--format", format]);
        drop(child.stdout.take());
        // More than a pipe holds: a process that another test is starting may keep ours open for a moment.
        // The command may well be gone before it has read them all.
        let _ = child.stdin.take().unwrap().write_all("भारत\n".repeat(30_000).as_bytes());
        let Run { status, err, .. } = finish(child);
        assert_eq!((status, err.as_str()), (2, ""), "{format}");
    }
}

#[test]
fn an_invalid_taken_name_is_reported_and_skipped() {
    let Run { status, out, err } = run(&["collisions", "--file", "-"], "पता\nकीी\n");
    assert_eq!((status, out.as_str()), (0, ""));
    assert!(err.contains("line 2 skipped: कीी: hi:2.4"), "{err}");
}

#[test]
fn collisions_gives_no_all_clear_without_grounds() {
    let ask = |name, file| run(&["collisions", "--file", "-", name], file);
    let partial = "पत्ता.भारत. NS a.\n$INCLUDE more.zone\n";
    assert_eq!([ask("पता.भारत", partial).status, ask("नदी.भारत", partial).status], [1, 2]);
    assert!(!ask("नदी.भारत", partial).out.contains("no collision"));
    assert_eq!(run(&["collisions", "--file", "-"], partial).status, 2);
    let Run { status, err, .. } = ask("नदी.भारत", "");
    assert!(status == 0 && err.contains("nothing was compared"), "{err}");
    assert_eq!(run(&["check", "--file-format", "lines"], "क.भारत. NS a.\n").status, 1);
}

#[test]
fn applications_are_vetted_against_registers_of_several_kinds() {
    let taken =
        ["check", "--taken", "examples/manual/lists.in/bharat.zone", "--taken", "examples/manual/lists.in/today.csv"];
    let Run { status, out, .. } = run(&[&taken[..], &["--taken-column", "domain"]].concat(), "पता.भारत\nनदी.भारत\n");
    assert!(status == 1 && out.contains("bharat.zone, line 7") && out.ends_with("  free\n"), "{out}");
    let Run { status, out, err } = run(&[&taken[..], &["--format", "csv", "नदी.भारत"]].concat(), "");
    assert!(status == 2 && out.is_empty() && err.contains("--taken-column"), "{err}");
}

#[test]
fn a_list_whose_text_is_lost_is_unreadable_input() {
    let Run { status, err, .. } = run(&["check"], "????\n");
    assert!(status == 2 && err.contains("save the original again as UTF-8"), "{err}");
}

#[cfg(unix)]
#[test]
fn an_argument_that_is_not_utf8_is_rejected() {
    use std::os::unix::ffi::OsStrExt;
    let mut command = Command::new(env!("CARGO_BIN_EXE_bharat-idn"));
    let output = command.arg("check").arg(std::ffi::OsStr::from_bytes(b"\xE0\xA4")).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8(output.stdout).unwrap().contains("not valid UTF-8"));
}

#[test]
fn each_subcommand_has_examples_and_completions() {
    let script = run(&["completions", "bash"], "").out;
    let help = run(&["--help"], "").out;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let subcommands =
        Vec::from_iter(listed.filter_map(|line| line.split_whitespace().next()).filter(|it| *it != "help"));
    assert!(subcommands.contains(&"check") && subcommands.contains(&"completions"), "{help}");
    for subcommand in subcommands {
        assert!(run(&[subcommand, "--help"], "").out.contains("Examples:"), "{subcommand}");
        assert!(script.contains(subcommand));
    }
    assert!(script.contains("hi sa mai gu pa"));
}

#[test]
fn a_ruleset_that_cannot_be_read_or_cannot_answer_is_an_error() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("torn.xml");
    let torn = "<lgr xmlns='urn:ietf:params:xml:ns:lgr-1.0'><data>\n\
                <char cp='0061'><var cp='0062' type='blocked'/></char><char cp='0062'/>\n\
                <char cp='0061 0062'><var cp='0062 0062' type='allocatable'/></char></data></lgr>";
    for (xml, words) in [(torn, "rfc7940:8.4"), (&torn.replace("0062 0062", "62"), "torn.xml: line 3:")] {
        std::fs::write(&path, xml).unwrap();
        let Run { status, err, .. } = run(&["variants", "--ruleset", path.to_str().unwrap(), "ab"], "");
        assert!(status == 2 && err.contains(words), "{err}");
    }
    assert_eq!(run(&["compare", "--format", "json", "pa", "Punjabi"], "").status, 0);

    // Whether a sequence stands at a place stays open until the label ends, so the search is cut short.
    let far = "<lgr xmlns='urn:ietf:params:xml:ns:lgr-1.0'><data><char cp='0061'/><char cp='0061 0061' when='far'/></data>\
               <rules><rule name='far'><anchor/><look-ahead><any count='40'/><end/></look-ahead></rule></rules></lgr>";
    std::fs::write(&path, far).unwrap();
    let Run { status, out, .. } = run(&["compare", path.to_str().unwrap(), path.to_str().unwrap()], "");
    assert!(status == 2 && !out.to_lowercase().contains("no difference"), "{out}");
}

#[test]
fn only_a_register_shows_that_a_change_affects_no_name() {
    let compare = |input| run(&["compare", "--file", "-", "--names", "hi", "mai"], input);
    assert_eq!(compare("सरकार.भारत\nनदी.भारत\n").status, 0);
    for input in ["", "<html>Not found</html>\n", "सरकार.भारत\n...\n"] {
        let run = compare(input);
        assert!(run.status == 2 && run.err.contains("no name is affected"), "{}", run.err);
    }
}

#[test]
fn a_program_behind_a_pipe_gets_one_answer_for_each_line_before_it_sends_the_next() {
    let mut child = start(&["check", "--format", "json", "--file-format", "exact", "--keys"]);
    let (mut questions, answers) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
    // An answer that never comes fails the test, and does not hang it.
    let (sender, receiver) = std::sync::mpsc::channel();
    std::thread::spawn(move || {
        for line in answers.lines() {
            if sender.send(line.unwrap()).is_err() {
                break;
            }
        }
    });
    let mut ask = |line: &[u8]| {
        questions.write_all(&[line, b"\n"].concat()).unwrap();
        let answer = receiver.recv_timeout(std::time::Duration::from_secs(60)).unwrap();
        serde_json::from_str::<serde_json::Value>(&answer).unwrap()
    };
    for input in ["", "#क", "क #x", "क\rख", "\0", "????", "PK\u{3}\u{4}", "क,ख"] {
        let answer = ask(input.as_bytes());
        assert_eq!(
            (&answer["input"], &answer["valid"], &answer["keys"]),
            (&input.into(), &false.into(), &serde_json::json!([]))
        );
    }
    for bytes in [&b"\xFF\xFE"[..], b"\x1F\x8B", &[b'a'; 200_000]] {
        assert_eq!(ask(bytes)["valid"], false);
    }
    let answer = ask("पत्ता.भारत\r".as_bytes());
    assert!(answer["line"] == 12 && answer["keys"].as_array().unwrap().contains(&"v1:hi:पता.भारत".into()), "{answer}");
    drop(questions);
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
fn each_row_is_judged_by_its_own_language_without_a_registry_file_too() {
    let table = "no,lang,domain\n7,Hindi,बॅंक.भारत\n8,mai,बॅंक.भारत\n9,mr,नदी.भारत\n10,,नदी.भारत\n";
    let Run { status, out, .. } =
        run(&["check", "--column", "domain", "--lang-column", "lang", "--keep", "no", "--format", "json"], table);
    let rows = Vec::from_iter(out.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap()));
    let rules = Vec::from_iter(rows.iter().map(|row| row["violations"][0]["rule"].as_str()));
    assert_eq!(rules, [None, Some("repertoire"), Some("unknown-language"), Some("unknown-language")]);
    assert_eq!((status, &rows[0]["kept"]), (1, &serde_json::json!({"no": "7"})));
}

#[test]
fn collisions_looks_in_the_registers_of_a_registry_file() {
    let ask =
        |name| run(&["collisions", "--registry", "examples/manual/registry.in/bharat.toml", "--lang", "mr", name], "");
    assert_eq!(["कित्ताब.भारत", "काळ.भारत", "काळ.com"].map(|name| ask(name).status), [1, 0, 1]);
    assert_eq!(ask("कित्ताब.भारत").out, "कित्ताब.भारत: collides with किताब.भारत\n");
}

#[test]
fn a_files_name_cannot_turn_the_message_around() {
    let Run { status, err, .. } = run(&["check", "--file", "no\u{202E}txt.file"], "");
    assert!(status == 2 && err.contains("no\u{FFFD}txt.file"), "{err}");
}
