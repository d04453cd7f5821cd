//! The text of a link: `v=1&key=value&…`, with percent-encoded values.

use std::fmt;
use std::str::FromStr;

const VERSION: u64 = 1;

#[derive(Debug, PartialEq)]
pub enum Unreadable {
    Damaged,
    Newer,
}

/// Keys and values, sorted by key. Keys that this version does not know are carried along.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record(Vec<(String, String)>);

impl Record {
    pub fn get(&self, key: &str) -> Option<&str> {
        self.find(key).ok().map(|index| self.0[index].1.as_str())
    }

    pub fn set(&mut self, key: &str, value: Option<String>) {
        match (self.find(key), value) {
            (Ok(index), Some(value)) => self.0[index].1 = value,
            (Ok(index), None) => drop(self.0.remove(index)),
            (Err(index), Some(value)) => self.0.insert(index, (key.into(), value)),
            (Err(_), None) => {}
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The length of the values, before encoding.
    pub fn bytes(&self) -> usize {
        self.0.iter().map(|pair| pair.1.len()).sum()
    }

    /// The keys that begin with `prefix`, without it, and their values.
    pub fn with_prefix(&self, prefix: &str) -> Vec<(String, String)> {
        let pairs = self.0.iter();
        pairs
            .filter_map(|(key, value)| Some((key.strip_prefix(prefix)?.into(), value.clone())))
            .collect()
    }

    fn find(&self, key: &str) -> Result<usize, usize> {
        self.0.binary_search_by(|pair| pair.0.as_str().cmp(key))
    }
}

impl<'a> FromIterator<(&'a str, &'a str)> for Record {
    fn from_iter<I: IntoIterator<Item = (&'a str, &'a str)>>(pairs: I) -> Self {
        let mut record = Self::default();
        for (key, value) in pairs {
            record.set(key, Some(value.into()));
        }
        record
    }
}

impl FromStr for Record {
    type Err = Unreadable;

    fn from_str(text: &str) -> Result<Self, Unreadable> {
        if text.is_empty() {
            return Ok(Self::default());
        }
        let pairs = text.split('&').filter(|pair| !pair.is_empty());
        // A newer version may spell everything else differently.
        let version = pairs.clone().find_map(|pair| pair.strip_prefix("v="));
        match version.and_then(|version| version.parse::<u64>().ok()) {
            Some(VERSION) => {}
            Some(2..) => return Err(Unreadable::Newer),
            _ => return Err(Unreadable::Damaged),
        }
        let mut record = Self::default();
        for pair in pairs {
            let (key, value) = pair.split_once('=').ok_or(Unreadable::Damaged)?;
            record.set(&decode(key)?, Some(decode(value)?));
        }
        record.set("v", None);
        Ok(record)
    }
}

impl fmt::Display for Record {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "v={VERSION}")?;
        self.0
            .iter()
            .try_for_each(|(key, value)| write!(out, "&{}={}", encode(key), encode(value)))
    }
}

fn decode(text: &str) -> Result<String, Unreadable> {
    js_sys::decode_uri_component(text)
        .map(String::from)
        .map_err(|_| Unreadable::Damaged)
}

/// Also encodes what mail and chat programs take for the end of a link or for emphasis.
fn encode(text: &str) -> String {
    String::from(js_sys::encode_uri_component(text))
        .replace('(', "%28")
        .replace(')', "%29")
        .replace('*', "%2A")
        .replace('\'', "%27")
}
