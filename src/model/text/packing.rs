//! Knows a compressed file by its first bytes, whatever its name.

use crate::base::error::Error;

#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Packing {
    /// Also bgzip, which is many gzip files in a row.
    Gzip,
    Bzip2,
    Xz,
    Zstd,
    Zip,
}

impl Packing {
    pub fn of(start: &[u8]) -> Option<Self> {
        match start {
            [0x1f, 0x8b, 8, ..] => Some(Self::Gzip),
            [b'B', b'Z', b'h', _, b'1', b'A', b'Y', b'&', b'S', b'Y', ..] => Some(Self::Bzip2),
            [0xfd, b'7', b'z', b'X', b'Z', 0, ..] => Some(Self::Xz),
            [0x28, 0xb5, 0x2f, 0xfd, ..] => Some(Self::Zstd),
            [b'P', b'K', 3, 4, ..] => Some(Self::Zip),
            _ => None,
        }
    }

    /// `--bytes` is no way out here: it would search the packed bytes, and find nothing.
    pub fn refusal(self) -> Error {
        let remedy = match self {
            Self::Zip => "unpack it first; if it is a document, such as .docx, save it as plain text",
            _ => "unpack it first; only gzip is unpacked here",
        };
        Error::new(format!("this is compressed with {self}"), remedy)
    }
}
