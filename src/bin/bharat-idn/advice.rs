//! The flag that the command adds to a message of the library which asks for a setting.

use std::fmt::Display;

use bharat_idn::list::Setting;

/// How the user chooses the column and the sheet of one file.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Advice {
    column: &'static str,
    sheet: &'static str,
}

impl Advice {
    pub(crate) const FOR_NAMES: Advice = Advice { column: "with --column", sheet: "with --sheet" };
    pub(crate) const FOR_A_REGISTER: Advice = Advice { column: "with --taken-column", sheet: "with --taken-sheet" };

    pub(crate) fn after(self, message: impl Display, setting: Option<Setting>) -> String {
        match setting {
            Some(Setting::Column) => format!("{message} {}", self.column),
            Some(Setting::Sheet) => format!("{message} {}", self.sheet),
            _ => message.to_string(),
        }
    }
}
