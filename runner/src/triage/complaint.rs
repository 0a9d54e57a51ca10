//! What a compiler says when it gives no CSS, in a form that outlasts changes to the input.

use super::symptom::{crash_place, headline, last_words, marked, template};
use crate::compiler::Failure;
use crate::features;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Complaint {
    kind: std::mem::Discriminant<Failure>,
    pub words: String,
    /// Its words without what they quote, or the place of a crash.
    pub gist: String,
    /// The built-in or at-rule that it points at.
    pub subject: Option<String>,
}

impl Complaint {
    pub fn of(failure: &Failure) -> Self {
        let (words, subject) = match failure {
            Failure::Error(text) => {
                let text = &text[text.find(headline(text)).unwrap_or_default()..];
                (
                    headline(text).to_owned(),
                    marked(text).and_then(features::leading),
                )
            }
            // Where the stack runs out is a matter of chance.
            Failure::Crash(text)
                if ["Stack Overflow", "stack overflow"]
                    .iter()
                    .any(|it| text.contains(it)) =>
            {
                ("a stack overflow".to_owned(), None)
            }
            Failure::Crash(text) => (
                crash_place(text).unwrap_or_else(|| template(last_words(text))),
                None,
            ),
            _ => (String::new(), None),
        };
        Self {
            kind: std::mem::discriminant(failure),
            gist: if matches!(failure, Failure::Error(_)) {
                template(&words)
            } else {
                words.clone()
            },
            words,
            subject: subject.map(|it| it.name),
        }
    }

    pub fn is_like(&self, other: &Self, in_every_word: bool) -> bool {
        (self.kind, &self.gist) == (other.kind, &other.gist)
            && (self.subject.is_none() || self.subject == other.subject)
            && (!in_every_word || self.words == other.words)
    }
}
