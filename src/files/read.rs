//! The one place where a file becomes text.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::FileError;
use crate::problem::limits::{FILE_BYTES, WHERE};

pub(crate) fn read_bytes(path: &Path) -> Result<Vec<u8>, FileError> {
    read_up_to(path, FILE_BYTES)
}

pub(super) fn read_up_to(path: &Path, most: u64) -> Result<Vec<u8>, FileError> {
    let read = || {
        let mut bytes = Vec::new();
        File::open(path)?.take(most + 1).read_to_end(&mut bytes)?;
        if bytes.len() as u64 > most {
            return Err(too_large(most));
        }
        Ok(bytes)
    };
    read().map_err(|error| FileError::new("read", path, error))
}

pub(crate) fn too_large(most: u64) -> io::Error {
    io::Error::other(format!("it is larger than the limit of {} MB{WHERE}", most >> 20))
}

pub(crate) fn read_text(path: &Path) -> Result<String, FileError> {
    read_bytes(path).map(|bytes| decode(&bytes))
}

/// Takes UTF-8, UTF-16 or Windows-1252 and any line ends, and gives text with `\n`.
pub(crate) fn decode(bytes: &[u8]) -> String {
    // `decode` lets a byte-order mark overrule the guess.
    let (text, ..) = guess_encoding(bytes).decode(bytes);
    text.replace("\r\n", "\n").replace('\r', "\n")
}

fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    // In UTF-16, every other byte of mostly Latin text is zero.
    let zeros =
        |first: usize| bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (_, odd) if odd > bytes.len() / 4 => UTF_16LE,
        (even, _) if even > bytes.len() / 4 => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_notepad_saves_reads_the_same() {
        let utf16 = |to_bytes: fn(u16) -> [u8; 2], text: &str| {
            text.encode_utf16().flat_map(to_bytes).collect()
        };
        let saved: [Vec<u8>; 6] = [
            "Übung\r\n1".into(),
            "\u{feff}Übung\n1".into(),
            b"\xdcbung\r1".to_vec(),
            utf16(u16::to_le_bytes, "\u{feff}Übung\r\n1"),
            utf16(u16::to_be_bytes, "\u{feff}Übung\r\n1"),
            utf16(u16::to_le_bytes, "Übung\r\n1"),
        ];
        for bytes in saved {
            assert_eq!(decode(&bytes), "Übung\n1", "{bytes:?}");
        }
    }
}
