//! The one catalogue of the mistakes that students make, by hand or in a program.
//!
//! How a mistake goes wrong is modelled where it can be made: in an algorithm's `questions.rs`, or in `code/judging`.

use strum::{EnumString, IntoStaticStr};

macro_rules! catalogue {
    ($($name:ident => $sentence:literal,)+) => {
        /// Where several fit an answer, they are named in the order in which they stand here.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, EnumString, IntoStaticStr)]
        #[cfg_attr(test, derive(strum::VariantArray))]
        #[strum(serialize_all = "kebab-case")]
        pub enum Mistake {
            $($name,)+
        }

        impl Mistake {
            /// It follows "you", and may be reworded.
            pub fn sentence(self) -> &'static str {
                match self {
                    $(Self::$name => $sentence,)+
                }
            }
        }
    };
}

impl Mistake {
    /// Its name, as in `no-modulus`. The progress log and JSON have it, so a mistake may never be renamed.
    pub fn id(self) -> &'static str {
        self.into()
    }
}

catalogue! {
    EqualSymbolsCharged => "added 1 on the diagonal, though the symbols match",
    GapNotCharged => "added nothing from above or from the left, because the symbols match",
    RadixForgotten => "added the value without multiplying by the radix",
    ComparedWithoutGaps => "compared index by index, with no gaps",
    ComparedFromWrongEnd => "compared from the wrong end",
    SuffixByFirstSymbol => "compared only the suffixes' first symbols",
    KnownSymbolsCompared => "compared the known symbols again",
    LcpWithRowBelow => "compared with the row below",
    RepeatsCountedAgain => "counted a substring once for each occurrence",
    SplitForEachLeaf => "counted a split for each new leaf",
    CountedAsNaive => "counted as the naive search does",
    CountedFromZero => "counted from 0, and not from 1",
    CountedFromOne => "counted from 1, and not from 0",
    ShiftNotFromCut => "counted from the pattern's start, and not from the cut",
    AttemptsForComparisons => "counted the attempts",
    EmptyStringCounted => "counted the empty string",
    LastIndexInShiftTable => "counted the last index in Horspool's table",
    OccIncludesOwnRow => "counted the row itself, and not only those above it",
    CountForSmaller => "counted the symbol itself, and not the smaller ones",
    MismatchInLength => "counted the symbol that differs",
    MatchAsSpurious => "counted the true match as spurious",
    WholePatternEachTime => "counted the whole pattern in each attempt",
    EndMarkerNotCounted => "did not count the end marker",
    ChainsNotMerged => "did not merge the paths that have no branch",
    VectorNotShifted => "did not shift the bit vector",
    BorderAlwaysGrows => "extended the last border without checking",
    IfForWhile => "fell back only once, with 'if' for 'while'",
    LinkDropsLastSymbol => "followed the edge up to the parent",
    OtherConvention => "followed the rule of another book",
    NoModulus => "forgot the modulus",
    ForgotMatchedSymbols => "forgot the symbols already matched",
    LeafForWaitingSuffix => "gave a leaf to a suffix that is in the tree",
    OnlyLongestBorder => "gave only the longest border",
    RanksForRotations => "gave each rotation's row instead of each row's rotation",
    RanksForSuffixes => "gave each suffix's row instead of each row's suffix",
    NoSharedPrefixes => "gave every word a path of its own",
    BorderForPeriod => "gave the longest border, and not the period",
    IndexForLength => "gave the border's last index, and not its length",
    LengthForIndex => "gave the border's length, and did not add 1",
    LastRowForHi => "gave the range's last row, and not the one after it",
    EntryForShift => "gave the table's entry instead of the shift",
    JumpAfterRightMismatch => "jumped, though the right part had not matched",
    BorderMayNotOverlap => "kept a prefix and a suffix from overlapping",
    AllMatchedKept => "kept all that matched before the shift",
    NegativeRemainder => "left a negative remainder",
    OccWithoutC => "left out C",
    MismatchesNotCounted => "left out the mismatches",
    RootNotCounted => "left out the root",
    RootOrMarkerNotCounted => "left out the root, or the end marker's own leaf",
    SymbolReadLeftOut => "left out the symbol that was just read",
    OnlyDiagonal => "looked only at the diagonal neighbour",
    IndexNotAdded => "tested the symbol at which each lane starts",
    MasksJoinedByOr => "took a lane that passes only one test",
    OnlyMatchesAsCandidates => "left out the candidates that are no match",
    BorderInSamePattern => "looked for a border in the same pattern only",
    NodeForWordEnd => "made a node for each word's end",
    NoFallbackAfterMatch => "made no fallback after a full match",
    ShiftOneShort => "measured to the last index, and not past it",
    OutputLinksMissed => "missed a shorter pattern that ends here too",
    PeriodMissed => "missed that the whole pattern has the right part's period",
    OverlapsMissed => "missed the occurrences that overlap",
    PrefixCaseMissed => "missed the prefix case",
    ActivePointAlwaysMovesOn => "moved the active point on without checking",
    CutOntoMismatch => "moved the right part onto the mismatch, and not past it",
    NeighbouringEntry => "read the neighbouring entry",
    OnlyMarkRemoved => "removed only the word's mark",
    SharedNodesDeleted => "removed nodes that other words need",
    ResetToZero => "reset to 0 while building the table",
    RotatedOtherWay => "rotated the other way",
    MiddleRoundedUp => "rounded the middle up",
    ActivePointToRoot => "sent the active point back to the root",
    OneShiftedIn => "shifted a 1 into bit 0",
    NegativeShift => "shifted backwards",
    BorderIgnored => "shifted past all that matched",
    SkippedWhatMatched => "skipped the symbols that matched",
    KnownSymbolsForgotten => "started again with nothing known",
    StayedInState => "stayed in the same state",
    StepDownByOne => "stepped down by one while building the table",
    StoppedAtNode => "stopped at the last node on the path",
    ShorterBorder => "took a border that is not the longest",
    HitAsMatch => "took equal hashes for a match",
    ShiftOneTooFar => "took m - j for m - 1 - j",
    LeftmostOccurrence => "took the leftmost occurrence",
    LongerMaximalSuffix => "took the longer of the two maximal suffixes",
    JumpOneShort => "took the longer part's length, and added nothing",
    PeriodMustDivide => "took it that a period must divide the length",
    RightPeriodForWhole => "took the right part's period for the pattern's",
    SmallerShift => "took the smaller of the two rules",
    WholeStringAsBorder => "took the whole string for its own border",
    AndForOr => "used AND instead of OR",
    ShiftedAsHorspool => "used Horspool's rule",
    WorstCaseFormula => "used a formula for the worst case",
    LastSymbolForMismatched => "used the last symbol instead of the mismatched one",
    MismatchedSymbolForLast => "used the mismatched symbol instead of the last one",
    OtherSymbolOrder => "used the other order of the symbols",
    LastSymbolForNext => "used the text symbol under the last index, and not the one after it",
    WeakForStrong => "used the weak rule for the strong one",
    WrongPower => "used the wrong power",
    AlwaysStateZero => "went back to state 0 on every mismatch",
    RootForLink => "went back to the root",
    ForwardOnMismatch => "went forward on a mismatch",
    LfInverted => "went from the first column to the last",
    ComparedPastMismatch => "went on comparing after a mismatch",
    ParentForLink => "went to the parent",
    InvertedMask => "wrote 1 for 'equal', as Shift-And does",

    // Only a program makes these.
    MismatchNotComparedAgain => "did not compare the mismatched symbol again",
    AlwaysWholeShift => "shifted by the whole pattern after every mismatch",
    LastAlignmentMissed => "never tried the last alignment",
    FirstAlignmentMissed => "never tried the first alignment",
    StoppedAtFirstMatch => "stopped at the first match",
    OnlyLastMatchKept => "kept only the last match",
    EndForStart => "gave the end of a match instead of its start",
    PastEndForStart => "gave the position after a match instead of its start",
    PositionOneTooSmall => "gave each position 1 too small",
    PositionOneTooLarge => "gave each position 1 too large",
    FirstSymbolNotCompared => "never compared the pattern's first symbol",
    LastSymbolNotCompared => "never compared the pattern's last symbol",
    GaveUpAfterFirstSymbol => "gave up after the text's first symbol",
    GaveUpAfterFirstAttempt => "gave up after the first attempt",
    NoMatchReported => "never reported a match",
    LongerPatternUnhandled => "did not allow for a pattern that is longer than the text",
    FallbackFromWrongIndex => "read the table at the wrong index in a fallback",
    TableFallsBackOnce => "fell back only once while building the table",
    NoBackup => "did not go back in the text after a partial match",
    CopiedPastBox => "copied a Z value past the box's end",
    LineEndKept => "kept the line's end in the pattern",
    Overflow => "let a product overflow",
    WentBackInText => "went back in the text",
    ShiftTooShort => "shifted less than the rule allows",
    HashNotRolled => "hashed each window afresh",
    HashNotUsed => "compared at every alignment",
    BuiltInSearch => "left the search to a library",
}
