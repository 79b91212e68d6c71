//! `audit`: a copy of a draft beside a language's table, or beside a policy file.

use std::path::Path;

use bharat_idn::Policy;
use bharat_idn::audit::{Audit, MAX_COPY_BYTES};
use bharat_idn::report::{self, Format};

use crate::status::{Failure, Status};
use crate::terminal::stdout;
use crate::{judges, source};

pub(crate) fn run(language: &Path, draft: Option<&Path>, format: Format, status: &mut Status) -> Result<(), Failure> {
    let copy = match draft {
        Some(path) => Some(source::whole_file(path, "draft", MAX_COPY_BYTES)?),
        None => None,
    };
    let failure = |error| Failure::Copy { name: draft.map(source::shown).unwrap_or_default(), error };
    match (judges::language(language)?, copy) {
        (Some(language), None) => write(Audit::new(language), draft, format, status),
        (Some(language), Some(copy)) => {
            write(Audit::of_a_copy(language, &copy).map_err(failure)?, draft, format, status)
        }
        (None, copy) => {
            let audit = Audit::of_a_policy(judges::policy(language)?.clone(), copy.as_deref()).map_err(failure)?;
            write(audit, draft, format, status)
        }
    }
}

fn write(
    mut audit: Audit<impl AsRef<Policy>>,
    draft: Option<&Path>,
    format: Format,
    status: &mut Status,
) -> Result<(), Failure> {
    audit.file_name = draft.map(source::shown_in_a_report);
    status.note(audit.agrees());
    Ok(report::audit(stdout(), &audit, format)?)
}
