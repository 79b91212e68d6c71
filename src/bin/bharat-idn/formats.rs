//! The values of `--format` and `--file-format`.

use bharat_idn::list::FileFormat;
use bharat_idn::report::Format;
use clap::ValueEnum;

use crate::terminal::text_format;

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub(crate) enum PageFormat {
    #[default]
    Text,
    Json,
    Html,
}

impl From<PageFormat> for Format {
    fn from(choice: PageFormat) -> Self {
        match choice {
            PageFormat::Text => text_format(),
            PageFormat::Json => Format::Json,
            PageFormat::Html => Format::Html,
        }
    }
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(crate) enum FileFormatChoice {
    Lines,
    Zone,
    Exact,
}

impl From<FileFormatChoice> for FileFormat {
    fn from(choice: FileFormatChoice) -> Self {
        match choice {
            FileFormatChoice::Lines => FileFormat::Lines,
            FileFormatChoice::Zone => FileFormat::Zone,
            FileFormatChoice::Exact => FileFormat::Exact,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub(crate) enum CheckFormat {
    #[default]
    Text,
    Json,
    Csv,
    Html,
    List,
}

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub(crate) enum CompareFormat {
    #[default]
    Text,
    Json,
    Csv,
    Html,
}

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub(crate) enum VariantsFormat {
    #[default]
    Text,
    Json,
    List,
}

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub(crate) enum PlainFormat {
    #[default]
    Text,
    Json,
}

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
pub(crate) enum PolicyFormat {
    #[default]
    Text,
    Abnf,
    Svg,
    Lgr,
    Html,
    Vectors,
    Toml,
}

impl From<CheckFormat> for Format {
    fn from(choice: CheckFormat) -> Self {
        match choice {
            CheckFormat::Text => text_format(),
            CheckFormat::Json => Format::Json,
            CheckFormat::Csv => Format::Csv,
            CheckFormat::Html => Format::Html,
            CheckFormat::List => Format::List,
        }
    }
}

impl From<CompareFormat> for Format {
    fn from(choice: CompareFormat) -> Self {
        match choice {
            CompareFormat::Text => text_format(),
            CompareFormat::Json => Format::Json,
            CompareFormat::Csv => Format::Csv,
            CompareFormat::Html => Format::Html,
        }
    }
}

impl From<VariantsFormat> for Format {
    fn from(choice: VariantsFormat) -> Self {
        match choice {
            VariantsFormat::Text => text_format(),
            VariantsFormat::Json => Format::Json,
            VariantsFormat::List => Format::List,
        }
    }
}

impl From<PlainFormat> for Format {
    fn from(choice: PlainFormat) -> Self {
        match choice {
            PlainFormat::Text => text_format(),
            PlainFormat::Json => Format::Json,
        }
    }
}
