//! What JavaScript can ask.

use bharat_idn::report::View;
use serde::Deserialize;

use crate::judge::{Settings, json, next_characters};
use crate::{Failure, segments};

/// The bytes that come with the package's calls are the name.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Request {
    Check(Settings),
    Parse(Settings),
    Variants {
        judge: Settings,
        limit: usize,
    },
    Prefix(Settings),
    NextCharacters(Settings),
    Segments {},
    #[cfg(feature = "page")]
    Page(crate::page::Request),
}

impl Request {
    pub(crate) fn answer(self, bytes: Vec<u8>) -> Result<Vec<u8>, Failure> {
        let (judge, view) = match self {
            Request::Check(judge) => (judge, View::Check),
            Request::Parse(judge) => (judge, View::Parse),
            Request::Variants { judge, limit } => (judge, View::Variants { limit }),
            Request::Prefix(judge) => {
                return Ok(serde_json::to_vec(&judge.checker()?.prefix(&String::from_utf8_lossy(&bytes)))?);
            }
            Request::Segments {} => return segments::json(&String::from_utf8_lossy(&bytes)),
            Request::NextCharacters(judge) => return next_characters(&judge, &bytes),
            #[cfg(feature = "page")]
            Request::Page(request) => return request.answer(bytes),
        };
        Ok(json(&judge.checker()?.check_bytes(&bytes), view)?)
    }
}
