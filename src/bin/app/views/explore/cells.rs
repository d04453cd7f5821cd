//! The grid's cells as the text of a link: `[[a,b],[c,d]]`, and `[r,s]` for a right-hand side.
//!
//! A cell that is half typed may hold anything. It is then put in double quotes, with its own
//! quotes doubled, so that every grid survives a reload exactly. Other text is not for the grid,
//! and is left to the worker's reader.

pub use uncouple::internal::LARGEST_GRID;

pub type Cells = Vec<Vec<String>>;

fn is_special(character: char) -> bool {
    ",[]{}\"#%;\n".contains(character)
}

pub fn join_row(row: &[String]) -> String {
    let quoted = |cell: &String| match cell.contains(is_special) || cell.trim() != cell {
        true => format!("\"{}\"", cell.replace('"', "\"\"")),
        false => cell.clone(),
    };
    format!("[{}]", row.iter().map(quoted).collect::<Vec<_>>().join(","))
}

pub fn join(cells: &Cells) -> String {
    let rows: Vec<_> = cells.iter().map(|row| join_row(row)).collect();
    format!("[{}]", rows.join(","))
}

/// The same matrix for a person to edit: a row a line, and no quotes.
pub fn as_text(cells: &Cells) -> String {
    let rows: Vec<_> = cells.iter().map(|row| row.join(", ")).collect();
    format!("[[{}]]", rows.join("],\n ["))
}

pub fn fits_grid(cells: &Cells) -> bool {
    (1..=LARGEST_GRID).contains(&cells.len()) && cells.iter().all(|row| row.len() == cells.len())
}

pub fn split(mut text: &str) -> Option<Cells> {
    let cells = list(&mut text, |text| list(text, cell))?;
    (text.trim().is_empty() && fits_grid(&cells)).then_some(cells)
}

pub fn split_row(mut text: &str) -> Option<Vec<String>> {
    list(&mut text, cell).filter(|_| text.trim().is_empty())
}

fn list<T>(text: &mut &str, item: impl Fn(&mut &str) -> Option<T>) -> Option<Vec<T>> {
    *text = text.trim_start().strip_prefix('[')?;
    let mut items = Vec::new();
    while items.len() < LARGEST_GRID {
        items.push(item(text)?);
        let mut rest = text.trim_start().chars();
        let separator = rest.next()?;
        *text = rest.as_str();
        match separator {
            ',' => {}
            ']' => return Some(items),
            _ => return None,
        }
    }
    None
}

fn cell(text: &mut &str) -> Option<String> {
    *text = text.trim_start();
    if !text.starts_with('"') {
        let (cell, rest) = text.split_at(text.find(is_special)?);
        *text = rest;
        return Some(cell.trim().into());
    }
    let mut stretches = Vec::new();
    while let Some(inside) = text.strip_prefix('"') {
        let (stretch, rest) = inside.split_once('"')?;
        stretches.push(stretch);
        *text = rest;
    }
    Some(stretches.join("\""))
}
