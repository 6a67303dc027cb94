//! A text that has been cut into rows of cells.

#[derive(Debug, Clone, PartialEq)]
pub struct Matrix {
    pub rows: Vec<Vec<String>>,
    /// The name in front of a map or of an array of arrays.
    pub name: Option<String>,
    /// Where it seems to come from, as in `from a LaTeX table`. `None` for plain numbers.
    pub source: Option<&'static str>,
}
