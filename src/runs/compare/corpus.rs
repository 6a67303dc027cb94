//! Seeded texts for experiments.

use serde::Deserialize;
use strum::{Display, EnumString, VariantArray, VariantNames};

use crate::base::random::Random;
use crate::model::text::Text;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, Display, EnumString, VariantArray, VariantNames)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Corpus {
    #[default]
    English,
    Dna,
    Binary,
    /// One letter repeated, searched for each algorithm's worst pattern.
    Worst,
}

/// Commonest first. The word of rank r is drawn in proportion to 1/(r + 2), much as in real prose.
const WORDS: &str = "the of and to a in that it was he for with as his on be at by had not this but from have she \
                     they which you were her all we there one their been has when who will more no if out so said \
                     what up about into than them can only other new some could time these two may then first any my \
                     now such like our over man even most made after also did many before must through back years \
                     where much your way well down should because each just those people how too little state good \
                     very make world still own see men work long get here between both life being under never day \
                     same another know while last might great old year off come since against go came right used take \
                     three house quickly question garden morning journey window voice exactly puzzle kitchen river";

const SYMBOLS: &[u8; 64] = b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+/";

impl Corpus {
    pub fn name(self) -> &'static str {
        match self {
            Self::English => "English-like text",
            Self::Dna => "random DNA",
            Self::Binary => "random bits",
            Self::Worst => "one letter",
        }
    }

    pub fn text(self, length: usize, random: &mut Random) -> Text {
        match self {
            Self::English => {
                let words: Vec<(usize, &str)> = WORDS.split_whitespace().enumerate().collect();
                let mut prose = String::new();
                while prose.len() < length {
                    prose.extend([random.weighted(&words, |word| 10_000 / (word.0 + 2)).1, " "]);
                }
                Text::new(&prose[..length])
            }
            Self::Dna => drawn(b"ACGT", length, random),
            Self::Binary => drawn(b"01", length, random),
            Self::Worst => Text::from_string("a".repeat(length)),
        }
    }
}

pub fn uniform(alphabet_size: usize, length: usize, random: &mut Random) -> Text {
    drawn(&SYMBOLS[..alphabet_size], length, random)
}

fn drawn(symbols: &[u8], length: usize, random: &mut Random) -> Text {
    Text::from_string((0..length).map(|_| char::from(*random.pick(symbols))).collect())
}
