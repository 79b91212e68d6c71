//! The pages in headless Chromium. They need it and the Noto fonts: `cargo test --test browser -- --ignored`.

use std::fs;
use std::process::Command;

use bharat_idn::audit::Audit;
use bharat_idn::report::{Format, Report, View};
use bharat_idn::{Checker, Language, export};
use serde_json::Value;

/// A page has no script, so this frame loads it at a given width and measures it.
const PROBE: &str = r#"<!doctype html><meta charset="utf-8"><pre id="found"></pre>
<iframe src="page.html" style="width: WIDTHpx; height: 800px" onload="
  const page = contentDocument, all = selector => [...page.querySelectorAll(selector)];
  const walker = page.createTreeWalker(page.body, NodeFilter.SHOW_TEXT), untagged = [];
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    if (/[\u0900-\u0AFF]/.test(data) && parentElement.closest('[lang]').lang == 'en') untagged.push(data);
  }
  const brightness = colour => colour.match(/\d+/g).slice(0, 3).reduce((sum, part) => sum + +part, 0) / 3;
  const body = contentWindow.getComputedStyle(page.body);
  found.textContent = JSON.stringify({
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    active: all('script, img, link, iframe, [src], [onerror], a:not([href^=\'#\'])').length,
    untagged,
    isDark: brightness(body.backgroundColor) < 60 && brightness(body.color) > 200,
    diagrams: all('svg').filter(svg => svg.getBoundingClientRect().height > 20).length,
    cards: all('article').length,
    marks: all('mark').map(mark => mark.textContent),
    widths: all('.aksharas bdi').slice(0, 3).map(piece => piece.getBoundingClientRect().width),
    omitted: page.querySelector('.omitted')?.textContent,
  })"></iframe>"#;

const PHONE: u32 = 340;
const DESKTOP: u32 = 1100;

fn measure(page: &str, width: u32, is_dark: bool) -> Value {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    fs::write(path("page.html"), page).unwrap();
    fs::write(path("probe.html"), PROBE.replace("WIDTH", &width.to_string())).unwrap();
    let mut chromium = Command::new("chromium");
    chromium.args(["--headless", "--disable-gpu", "--no-first-run", "--allow-file-access-from-files", "--dump-dom"]);
    chromium.args([
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
    ]);
    // Chromium refuses to start as root with its sandbox on.
    chromium.args((Command::new("id").arg("-u").output().unwrap().stdout == b"0\n").then_some("--no-sandbox"));
    chromium.args(is_dark.then_some("--force-dark-mode"));
    let output = chromium
        .arg(format!("--user-data-dir={}", path("profile").display()))
        .arg(path("probe.html"))
        .output()
        .unwrap();
    let dom = String::from_utf8(output.stdout).unwrap();
    let found = dom.split_once(r#"<pre id="found">"#).and_then(|(_, rest)| rest.split_once("</pre>"));
    let found: Value =
        serde_json::from_str(found.unwrap_or_else(|| panic!("{}", String::from_utf8_lossy(&output.stderr))).0).unwrap();
    assert_eq!((&found["overflow"], &found["active"]), (&0.into(), &0.into()), "{found}");
    assert_eq!((&found["untagged"], &found["isDark"]), (&Value::Array(Vec::new()), &is_dark.into()), "{found}");
    found
}

fn report(names: impl IntoIterator<Item = String>) -> String {
    let (checker, mut out) = (Checker::new(), Vec::new());
    let mut report = Report::new(&mut out, View::Check, Format::Html).unwrap();
    for name in names {
        report.add(&checker.check(&name)).unwrap();
    }
    report.finish().unwrap();
    String::from_utf8(out).unwrap()
}

#[test]
#[ignore = "needs Chromium"]
fn each_policy_fits_a_phone_in_the_dark_and_a_desktop_in_the_light() {
    for language in Language::ALL {
        let page = export::html(language.policy());
        assert_eq!(measure(&page, PHONE, true)["diagrams"], 4);
        assert_eq!(measure(&page, DESKTOP, false)["diagrams"], 4);
    }
}

#[test]
#[ignore = "needs Chromium"]
fn an_audit_fits_a_phone_and_a_desktop() {
    let audit = Audit::of_a_copy(Language::Punjabi, include_bytes!("../examples/manual/audit.in/sample.txt")).unwrap();
    let mut page = Vec::new();
    bharat_idn::report::audit(&mut page, &audit, Format::Html).unwrap();
    for (width, is_dark) in [(PHONE, true), (DESKTOP, false)] {
        assert_eq!(measure(str::from_utf8(&page).unwrap(), width, is_dark)["cards"], audit.parts.len());
    }
}

#[test]
#[ignore = "needs Chromium"]
fn a_report_shapes_conjuncts_and_shows_names_as_text() {
    let names = [
        "कषक्ष",
        "ગુજરાતીી.ભારત",
        "ਇੱਜ਼ਤ",
        "<img src=x onerror=alert(1)>",
        &"क".repeat(57),
        &"x".repeat(4000),
        "क.x".repeat(80).as_str(),
    ]
    .map(String::from);
    for (width, is_dark) in [(PHONE, false), (DESKTOP, true)] {
        let found = measure(&report(names.clone()), width, is_dark);
        assert_eq!(found["cards"], names.len());
        assert_eq!([&found["marks"][0], &found["marks"][1]], ["તીી", "◌ੱਜ਼"]);
        // Unshaped, क्ष would be at least as wide as क and ष together.
        let [ka, ssa, kssa] = [0, 1, 2].map(|place| found["widths"][place].as_f64().unwrap());
        assert!(kssa < 0.75 * (ka + ssa), "{found}");
    }
}

#[test]
#[ignore = "needs Chromium"]
fn a_report_on_100_000_names_opens() {
    let names = (0..100_000).map(|number| format!("{}{number}.भारत", if number % 4 == 0 { "कीी" } else { "पता" }));
    let found = measure(&report(names), DESKTOP, false);
    assert_eq!(found["cards"], 2000);
    assert!(found["omitted"].as_str().unwrap().contains("74000 valid names and 24000 rejected names"));
}
