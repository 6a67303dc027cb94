//! Each algorithm's tables, and the reason for each of its steps in words.

mod aho_corasick;
mod automaton;
mod boyer_moore;
mod hashing;
mod horspool;
mod kmp;
mod kmp_build;
mod lookup;
mod naive;
mod rabin_karp;
mod rabin_karp_2d;
mod shift_or;
mod suffix_array;
mod suffix_tree;
mod sunday;
mod symbol_table;
mod trie;
mod ukkonen;
mod z;
