//! The field that the page names after a message of the library which asks for a setting.

use std::fmt::Display;

use bharat_idn::list::Setting;

pub(super) fn after(message: impl Display, setting: Option<Setting>) -> String {
    match setting {
        Some(Setting::Column) => format!("{message} under “Read it as”"),
        Some(Setting::Sheet) => format!("{message} under “Sheet”"),
        _ => message.to_string(),
    }
}
