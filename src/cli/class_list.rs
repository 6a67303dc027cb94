//! The arguments that name a class list.

use std::path::PathBuf;

use super::console::Console;
use crate::base::error::Result;
use crate::base::host::Host;
use crate::model::text::Source;
use crate::study::gradebook::ClassList;

#[derive(clap::Args)]
pub struct ClassArguments {
    /// The class list, as CSV or with one id a line
    #[arg(long, value_name = "FILE", requires = "paper")]
    pub students: Option<PathBuf>,
    /// The head of its column with the ids [default: the likeliest]
    #[arg(long, value_name = "HEAD", requires = "students", hide_short_help = true)]
    id_column: Option<String>,
}

impl ClassArguments {
    pub fn read(&self, host: &dyn Host, console: &dyn Console) -> Result<Option<ClassList>> {
        let Some(path) = &self.students else { return Ok(None) };
        let class = ClassList::read(&Source::named(path), self.id_column.as_deref(), host)?;
        class.remarks.iter().for_each(|remark| console.complain(remark));
        Ok(Some(class))
    }
}
