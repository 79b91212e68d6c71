//! Registers names in SQLite, for the zone of a registry file. A unique index on their keys keeps a variant of a taken name out, also when two
//! applicants ask at the same moment.
//!
//! ```sh
//! cargo run --manifest-path examples/registry/Cargo.toml
//! ```

use std::error::Error;
use std::sync::Barrier;
use std::thread;

use bharat_idn::Checker;
use bharat_idn::registry::Registry;
use rusqlite::{Connection, TransactionBehavior};

const SCHEMA: &str = "
    CREATE TABLE name (text TEXT PRIMARY KEY, holder TEXT NOT NULL);
    CREATE TABLE name_key (key TEXT PRIMARY KEY, name TEXT NOT NULL REFERENCES name ON DELETE CASCADE);
";

type Failure = Box<dyn Error + Send + Sync>;

#[derive(Debug, PartialEq)]
enum Outcome {
    Registered,
    BlockedBy(String),
}

/// It does not look first and insert later, because another applicant could come between the two.
fn register(database: &mut Connection, checker: &Checker<'_>, typed: &str, holder: &str) -> Result<Outcome, Failure> {
    let name = checker.check(typed).into_result()?;
    let transaction = database.transaction_with_behavior(TransactionBehavior::Immediate)?;
    transaction.execute("INSERT INTO name VALUES (?1, ?2) ON CONFLICT DO NOTHING", (name.as_str(), holder))?;
    for key in name.keys() {
        if transaction.execute("INSERT INTO name_key VALUES (?1, ?2) ON CONFLICT DO NOTHING", (&key, name.as_str()))?
            == 0
        {
            let taken = transaction.query_row("SELECT name FROM name_key WHERE key = ?1", [key], |row| row.get(0))?;
            // Dropping the transaction takes back the name and its other keys.
            return Ok(Outcome::BlockedBy(taken));
        }
    }
    transaction.commit()?;
    Ok(Outcome::Registered)
}

fn main() -> Result<(), Failure> {
    let folder = tempfile::tempdir()?;
    let connect = || Connection::open(folder.path().join("registry.sqlite"));
    let mut database = connect()?;
    database.execute_batch(SCHEMA)?;

    let registry = Registry::open(concat!(env!("CARGO_MANIFEST_DIR"), "/../manual/registry.in/bharat.toml"))?;
    let [hindi, marathi] = ["hi", "mr"].map(|language| registry.checker().in_language(language));
    let blocked = || Outcome::BlockedBy("पता.भारत".into());
    assert_eq!(register(&mut database, &hindi, "पता.भारत", "first applicant")?, Outcome::Registered);
    assert_eq!(register(&mut database, &hindi, "पता.xn--h2brj9c", "second applicant")?, blocked());
    assert_eq!(register(&mut database, &marathi, "www.पत्ता.भारत", "second applicant")?, blocked());
    assert_eq!(register(&mut database, &marathi, "पत्ता.सरकार.भारत", "second applicant")?, Outcome::Registered);
    println!("पताा.भारत: {}", register(&mut database, &hindi, "पताा.भारत", "second applicant").unwrap_err());

    // Two applicants race for two variants, each with a connection of their own.
    let start = Barrier::new(2);
    let apply = |typed, holder| -> Result<Outcome, Failure> {
        let connection = connect();
        start.wait();
        let outcome = register(&mut connection?, &hindi, typed, holder)?;
        println!("{typed}: {outcome:?}");
        Ok(outcome)
    };
    let outcomes = thread::scope(|scope| {
        let other = scope.spawn(|| apply("केन्द्न.भारत", "second applicant"));
        [apply("केन्द्र.भारत", "first applicant"), other.join().expect("the applicant does not panic")]
    });
    let outcomes = outcomes.into_iter().collect::<Result<Vec<_>, _>>()?;
    assert_eq!(outcomes.iter().filter(|&outcome| *outcome == Outcome::Registered).count(), 1);
    assert_eq!(database.query_row("SELECT count(*) FROM name", [], |row| row.get::<_, i64>(0))?, 3);
    Ok(())
}
