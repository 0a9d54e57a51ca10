//! A sentence reduced to lower-case words, with its code spans set aside.

use super::wording;
use crate::grammar::Grammar;

pub(super) struct Shape {
    /// Each code span is a backtick and its index in `codes`.
    words: String,
    codes: Vec<String>,
}

/// How a later clause joins its sentence, and how it would open a sentence of its own.
const JOINTS: &[(&str, &str)] = &[
    (", nor may it ", "\nit may not "),
    (", and neither may ", "\nthey may not "),
    (", and it ", "\nit "),
    (", and they ", "\nthey "),
    (", and may ", "\nit may "),
    (" and may not ", "\nit may not "),
    (", and must ", "\nit must "),
    (", and only allowed ", "\nit is only allowed "),
    ("in addition, ", ""),
];

impl Shape {
    pub fn of(sentence: &str, grammar: &Grammar) -> Self {
        let sentence = sentence.trim_end_matches(['.', ':']);
        let marked_up = match sentence.contains('`') {
            true => sentence.to_owned(),
            false => restore_code_spans(sentence, grammar),
        };
        let (mut words, mut codes) = (String::new(), Vec::new());
        for (index, part) in marked_up.split('`').enumerate() {
            if index % 2 == 0 {
                // Plurals and the like: "`Expression`s".
                let plural =
                    index > 0 && (part == "s" || part.starts_with("s ") || part.starts_with("s,"));
                words += &part[usize::from(plural)..].to_lowercase();
            } else {
                let space = if words.is_empty() || words.ends_with([' ', '(']) {
                    ""
                } else {
                    " "
                };
                words += &format!("{space}`{}", codes.len());
                codes.push(part.to_owned());
            }
        }
        Self { words, codes }
    }

    pub fn clauses(&self) -> Vec<String> {
        let cut = |words: String, (joint, opening): &(&str, &str)| words.replace(joint, opening);
        JOINTS
            .iter()
            .fold(self.words.clone(), cut)
            .lines()
            .map(str::to_owned)
            .collect()
    }

    /// The code span that a word stands for.
    pub fn code(&self, word: &str) -> Option<&str> {
        let index: usize = word.strip_prefix('`')?.parse().ok()?;
        self.codes.get(index).map(String::as_str)
    }

    pub fn codes_in<'a>(&'a self, phrase: &'a str) -> impl Iterator<Item = &'a str> {
        words(phrase).filter_map(|word| self.code(word))
    }
}

pub(super) fn words(phrase: &str) -> impl Iterator<Item = &str> {
    phrase
        .split([' ', ',', '(', ')'])
        .filter(|word| !word.is_empty())
}

/// With no markup, code shows by its quotes, its symbols, or being the name of a production.
fn restore_code_spans(sentence: &str, grammar: &Grammar) -> String {
    let is_name = |word: &str| grammar.find(word).is_some();
    let restore = |(index, word): (usize, &str)| {
        let (word, comma) = word
            .strip_suffix(',')
            .map_or((word, ""), |word| (word, ","));
        let singular = word
            .strip_suffix('s')
            .filter(|singular| !is_name(word) && is_name(singular));
        let word = singular.unwrap_or(word);
        // A sentence's first word is capitalised whatever it is.
        let ordinary = word.starts_with(char::is_lowercase) || index == 0 && word == "Whitespace";
        let is_code = match word.starts_with(char::is_alphanumeric) {
            true => is_name(word) && !ordinary,
            false => wording!(r#"^(".+"|'.+'|<.+>|[!-/:-@\[-^{-~]+)$"#).is_match(word),
        };
        if is_code {
            format!("`{word}`{comma}")
        } else {
            format!("{word}{comma}")
        }
    };
    let sentence = sentence.replace(['“', '”'], "\"");
    sentence
        .split(' ')
        .enumerate()
        .map(restore)
        .collect::<Vec<_>>()
        .join(" ")
}
