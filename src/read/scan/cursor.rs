//! A position in a text, which sees each character in its plain form.

use super::characters::fold;

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub text: &'a str,
    pub position: usize,
}

impl<'a> Cursor<'a> {
    pub fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    pub fn since(&self, start: usize) -> &'a str {
        &self.text[start..self.position]
    }

    #[inline]
    pub fn peek(&self) -> Option<char> {
        match self.text.as_bytes().get(self.position) {
            Some(byte) if byte.is_ascii() => Some(char::from(*byte)),
            _ => self.rest().chars().next().map(fold),
        }
    }

    #[inline]
    pub fn bump(&mut self) -> Option<char> {
        let character = self.rest().chars().next()?;
        self.position += character.len_utf8();
        Some(if character.is_ascii() {
            character
        } else {
            fold(character)
        })
    }

    pub fn sees(&self, test: impl Fn(char) -> bool) -> bool {
        self.peek().is_some_and(test)
    }

    /// Consumes `expected`, if the text goes on with it.
    #[inline]
    pub fn eat(&mut self, expected: &str) -> bool {
        let next = self.text.as_bytes().get(self.position);
        if next.is_some_and(|it| {
            it.is_ascii() && expected.as_bytes().first().is_some_and(|own| own != it)
        }) {
            return false;
        }
        let mut ahead = *self;
        let found = expected.chars().all(|it| ahead.bump() == Some(it));
        if found {
            *self = ahead;
        }
        found
    }

    pub fn eat_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let start = self.position;
        while self.sees(&test) {
            self.bump();
        }
        self.since(start)
    }

    pub fn eat_spaces(&mut self) {
        self.eat_while(|it| it == ' ' || it == '\t');
    }

    /// Stops before the line break.
    pub fn eat_line(&mut self) -> &'a str {
        self.eat_while(|it| !is_line_break(it))
    }

    pub fn eat_line_break(&mut self) -> bool {
        self.eat("\r\n") || self.eat("\n") || self.eat("\r")
    }

    /// Runs `read`, and goes back if it finds nothing.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        let found = read(&mut ahead)?;
        *self = ahead;
        Some(found)
    }

    /// Consumes a LaTeX command and gives its name.
    pub fn command(&mut self) -> Option<&'a str> {
        self.attempt(|ahead| {
            ahead.eat("\\").then_some(())?;
            Some(ahead.eat_while(|it| it.is_ascii_alphabetic())).filter(|name| !name.is_empty())
        })
    }

    /// Consumes a short argument between `open` and `close`, and gives what it holds.
    pub fn argument(&mut self, open: char, close: char) -> Option<&'a str> {
        // The bound keeps scanning linear when many arguments are never closed.
        const LONGEST: usize = 1200;
        self.attempt(|ahead| {
            ahead.eat_spaces();
            (ahead.bump() == Some(open)).then_some(())?;
            let (start, mut depth) = (ahead.position, 1);
            while ahead.position - start < LONGEST {
                let inside = ahead.since(start);
                match ahead.bump()? {
                    it if it == close && depth == 1 => return Some(inside),
                    it if it == close => depth -= 1,
                    it if it == open => depth += 1,
                    _ => {}
                }
                if depth > 4 {
                    break;
                }
            }
            None
        })
    }
}

pub fn is_line_break(character: char) -> bool {
    character == '\n' || character == '\r'
}
