//! What each edition holds. Whatever is added to a card or to the catalogue of mistakes changes no edition's questions
//! until it is listed here. A list that has been released may never change.

use crate::model::card::Kind::{self, *};
use crate::model::mistake::Mistake::{self, *};

/// An algorithm's id, and its kinds of question. The first kind is the main one.
pub type AlgorithmKinds = (&'static str, &'static [Kind]);

/// Each list is in parts, so that an edition can take over those of the one before it.
pub struct EditionContents {
    /// The algorithms that it asks about when none are chosen.
    pub usual: &'static [&'static str],
    pub kinds: &'static [&'static [AlgorithmKinds]],
    /// Those by which it chooses its questions. Edition 1 draws from them in this order.
    pub mistakes: &'static [&'static [Mistake]],
    /// By id.
    pub tasks: &'static [&'static [&'static str]],
}

pub const EDITION_1: EditionContents =
    EditionContents { usual: OF_THE_LECTURES, kinds: &[KINDS_SINCE_1], mistakes: &[MISTAKES_SINCE_1], tasks: &[] };
pub const EDITION_2: EditionContents = EditionContents { mistakes: &[MISTAKES_SINCE_1, MISTAKES_SINCE_2], ..EDITION_1 };
pub const EDITION_3: EditionContents = EditionContents {
    kinds: &[KINDS_SINCE_1, KINDS_SINCE_3],
    mistakes: &[MISTAKES_SINCE_1, MISTAKES_SINCE_2, MISTAKES_SINCE_3],
    tasks: &[TASKS_SINCE_3],
    ..EDITION_2
};

#[rustfmt::skip]
const OF_THE_LECTURES: &[&str] = &[
    "naive", "naive-backup", "kmp", "kmp-shift", "kmp-next", "kmp-strong", "kmp-dfa", "kmp-fsa", "horspool",
    "bm-bad-char", "boyer-moore", "bm-galil", "parity", "rabin-karp", "rabin-karp-2d", "trie", "compressed-trie",
    "suffix-tree", "ukkonen",
];

const KINDS_SINCE_1: &[AlgorithmKinds] = &[
    ("naive", &[Comparisons]),
    ("naive-backup", &[Comparisons]),
    ("kmp", &[NextShift, TableCell, TableRow, Comparisons]),
    ("kmp-shift", &[NextShift, TableCell, TableRow, Comparisons]),
    ("kmp-next", &[NextShift, TableCell, TableRow, Comparisons]),
    ("kmp-strong", &[NextShift, TableCell, TableRow, Comparisons]),
    ("kmp-dfa", &[NextShift, NextState, TableCell, TableRow]),
    ("kmp-fsa", &[NextShift, NextState, TableCell, TableRow]),
    ("horspool", &[NextShift, TableCell, TableRow, WhichRule, Comparisons]),
    ("bm-bad-char", &[NextShift, TableCell, TableRow, WhichRule, Comparisons]),
    ("boyer-moore", &[NextShift, TableCell, TableRow, WhichRule, Comparisons]),
    ("bm-galil", &[NextShift, TableCell, WhichRule, Comparisons]),
    ("sunday", &[NextShift, TableCell, TableRow, Comparisons]),
    ("parity", &[NextHash, SpuriousHit, Comparisons]),
    ("rabin-karp", &[NextHash, SpuriousHit, Comparisons]),
    ("rabin-karp-2d", &[NextHash]),
    ("trie", &[Tree]),
    ("compressed-trie", &[Tree]),
    ("suffix-tree", &[Tree]),
    ("ukkonen", &[Tree]),
    ("suffix-array", &[TableRow, TableCell]),
    ("fm-index", &[NextRange, TableRow, TableCell]),
    ("z", &[TableCell, TableRow, Comparisons]),
    ("shift-or", &[NextShift, TableRow]),
    ("aho-corasick", &[NextShift, TableCell]),
    ("two-way", &[NextShift, Factorisation, Comparisons]),
];

const KINDS_SINCE_3: &[AlgorithmKinds] = &[("sellers", &[NextCell, NextColumn]), ("vector", &[Candidates, NextMask])];

#[rustfmt::skip]
const TASKS_SINCE_3: &[&str] = &[
    "most-comparisons", "fewest-comparisons", "collision", "counterexample",
    "pattern-from-table", "text-from-bwt", "text-from-suffix-array",
    "period", "borders", "rotation", "longest-repeat", "longest-common", "distinct-substrings", "palindromic-prefix",
    "trie-delete", "edit-distance",
    "proof-horspool-shift", "proof-kmp-bound", "proof-kmp-shift", "proof-period", "proof-prefix-linear",
    "proof-rolling-hash", "proof-suffix-tree-size", "proof-two-way-shift", "proof-z-linear",
];

#[rustfmt::skip]
const MISTAKES_SINCE_1: &[Mistake] = &[
    OtherConvention, LcpWithRowBelow, CountedAsNaive, LastIndexInShiftTable, MatchAsSpurious, ChainsNotMerged,
    NoModulus, ForgotMatchedSymbols, RanksForSuffixes, NoSharedPrefixes, EntryForShift, NegativeRemainder,
    MismatchesNotCounted, RootNotCounted, RootOrMarkerNotCounted, BorderInSamePattern, NodeForWordEnd,
    NoFallbackAfterMatch, ShiftOneShort, OverlapsMissed, PrefixCaseMissed, NeighbouringEntry, ResetToZero,
    NegativeShift, BorderIgnored, StepDownByOne, ShorterBorder, HitAsMatch, LeftmostOccurrence, SmallerShift,
    LastSymbolForMismatched, MismatchedSymbolForLast, WeakForStrong, LastSymbolForNext, WrongPower, AlwaysStateZero,
    InvertedMask,
];

#[rustfmt::skip]
const MISTAKES_SINCE_2: &[Mistake] = &[
    ActivePointAlwaysMovesOn, ActivePointToRoot, AllMatchedKept, AndForOr, AttemptsForComparisons, BorderAlwaysGrows,
    ComparedFromWrongEnd, ComparedPastMismatch, CountForSmaller, CountedFromOne, CountedFromZero, CutOntoMismatch,
    EndMarkerNotCounted, ForwardOnMismatch, IndexForLength, JumpAfterRightMismatch, JumpOneShort, KnownSymbolsCompared,
    KnownSymbolsForgotten, LastRowForHi, LeafForWaitingSuffix, LengthForIndex, LfInverted, LinkDropsLastSymbol,
    LongerMaximalSuffix, MiddleRoundedUp, MismatchInLength, OccIncludesOwnRow, OccWithoutC, OneShiftedIn,
    OtherSymbolOrder, OutputLinksMissed, ParentForLink, PeriodMissed, RadixForgotten, RanksForRotations,
    RightPeriodForWhole, RootForLink, ShiftNotFromCut, ShiftedAsHorspool, SkippedWhatMatched, SplitForEachLeaf,
    StayedInState, StoppedAtNode, SuffixByFirstSymbol, SymbolReadLeftOut, VectorNotShifted, WholePatternEachTime,
    WholeStringAsBorder, WorstCaseFormula,
];

#[rustfmt::skip]
const MISTAKES_SINCE_3: &[Mistake] = &[
    BorderForPeriod, BorderMayNotOverlap, ComparedWithoutGaps, EmptyStringCounted, EqualSymbolsCharged, GapNotCharged,
    IfForWhile, OnlyDiagonal, OnlyLongestBorder, OnlyMarkRemoved, PeriodMustDivide, RepeatsCountedAgain,
    RotatedOtherWay, SharedNodesDeleted, ShiftOneTooFar, IndexNotAdded, MasksJoinedByOr, OnlyMatchesAsCandidates,
];

impl EditionContents {
    /// `None` if it does not hold the algorithm.
    pub fn kinds_of(&self, algorithm_id: &str) -> Option<&'static [Kind]> {
        let mut all = self.kinds.iter().copied().flatten();
        all.find(|(id, _)| *id == algorithm_id).map(|&(_, kinds)| kinds)
    }

    pub fn all_mistakes(&self) -> impl Iterator<Item = Mistake> {
        self.mistakes.iter().copied().flatten().copied()
    }

    pub fn has(&self, mistake: Mistake) -> bool {
        self.mistakes.iter().any(|part| part.contains(&mistake))
    }
}
