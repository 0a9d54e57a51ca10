//! Sentences that change productions in words, with no block of their own.

use std::sync::LazyLock;

use regex::Regex;

use super::prose::{Passage, PassageKind};
use super::sentences::sentences;
use super::{Document, Expr, Note, parse_pattern};

#[derive(Clone, Debug)]
pub(crate) struct Amendment {
    pub change: Change,
    pub sentence: Note,
    /// The sentences that it leads in to, as in "with the following annotation:".
    pub notes: Vec<Note>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    /// The production `to` gains an alternative.
    Add { alternative: Expr, to: String },
    /// The production `from` loses these alternatives, at whatever depth they stand.
    Drop {
        alternatives: Vec<Expr>,
        from: String,
    },
    /// These productions match nothing.
    Remove(Vec<String>),
    /// Plain CSS does not allow these productions.
    BarFromCss(Vec<String>),
    /// The notes are about these productions.
    Annotate(Vec<String>),
    /// An edit in other words, such as one of another page's text. It is not carried out.
    Other,
}

impl Change {
    /// The names of the productions that it changes.
    pub fn changed(&self) -> &[String] {
        match self {
            Self::Add { to: name, .. } | Self::Drop { from: name, .. } => {
                std::slice::from_ref(name)
            }
            Self::Remove(names) | Self::BarFromCss(names) | Self::Annotate(names) => names,
            Self::Other => &[],
        }
    }
}

const NAMES: &str = "((?:`[^`]+`(?:,? and |, )?)+)";

static WORDINGS: LazyLock<[Regex; 6]> = LazyLock::new(|| {
    let opening = "(?i)^(?:this proposal )?";
    [
        format!(
            "{opening}adds? (?:the )?`([^`]+)`(?: production)?(?: as an? (?:new )?(?:production|alternative))? \
             (?:to|of) (?:the )?`([^`]+)`(?: production)?(?:\\.| with the following annotations?:)$"
        ),
        format!(
            "{opening}(?:removes?|deletes?|drops?) (?:the )?(?:alternatives? )?{NAMES}\
             (?: alternatives? (?:of|from)| as (?:an alternative|alternatives|a production) (?:of|to|from)| from) \
             (?:the alternatives of )?(?:the )?`([^`]+)`(?: production)?\\.$"
        ),
        format!("{opening}removes? the {NAMES} productions?\\.$"),
        format!(
            "(?i)^in parsing text as css, add \"the {NAMES} productions?\" to the list of productions \
             that should produce errors\\.$"
        ),
        format!("{opening}adds? the following annotations? to (?:the )?{NAMES}(?: productions?)?:$"),
        format!(
            "{opening}(?:(?:in [^,]+, )?(?:adds?|removes?|replaces?|adjusts?|changes?|deletes?) \
             .*\\b(?:productions?|alternatives?|footnotes?|annotations?|prose)\\b|in footnote )"
        ),
    ]
    .map(|wording| Regex::new(&wording).expect("a valid wording"))
});

/// Whether a sentence could be an amendment. Most pages have none, and need not compile the wordings.
fn may_amend(sentence: &str) -> bool {
    const VERBS: &[&str] = &[
        "add", "remove", "replace", "adjust", "change", "delete", "drop",
    ];
    const NOUNS: &[&str] = &[
        "production",
        "alternative",
        "footnote",
        "annotation",
        "prose",
    ];
    let lower = sentence.to_lowercase();
    let mentions = |words: &[&str]| words.iter().any(|word| lower.contains(word));
    mentions(VERBS) && mentions(NOUNS)
}

fn change_of(sentence: &str, line: usize) -> Option<Change> {
    if !may_amend(sentence) {
        return None;
    }
    let [add, drop, remove, bar, annotate, other] = &*WORDINGS;
    let names = |wording: &Regex| {
        let list = wording.captures(sentence)?.get(1)?.as_str();
        let spans = list.split('`').skip(1).step_by(2);
        Some(spans.map(str::to_owned).collect())
    };
    let added = add.captures(sentence).and_then(|found| {
        Some(Change::Add {
            alternative: parse_pattern(&found[1], line)?,
            to: found[2].to_owned(),
        })
    });
    let dropped = || {
        let written: Vec<String> = names(drop)?;
        let alternatives = written.iter().map(|it| parse_pattern(it, line));
        Some(Change::Drop {
            alternatives: alternatives.collect::<Option<_>>()?,
            from: drop.captures(sentence)?[2].to_owned(),
        })
    };
    added
        .or_else(dropped)
        .or_else(|| names(remove).map(Change::Remove))
        .or_else(|| names(bar).map(Change::BarFromCss))
        .or_else(|| names(annotate).map(Change::Annotate))
        .or_else(|| other.is_match(sentence).then_some(Change::Other))
}

fn note((line, text): (usize, String)) -> Note {
    Note {
        mark: None,
        text,
        line,
        explanatory: false,
    }
}

/// Moves the amendments into `document`, so that they are not read as notes of a nearby block.
pub(super) fn take_amendments(passages: &mut Vec<Passage>, document: &mut Document) {
    let orders: Vec<_> = passages.iter().map(|passage| passage.order).collect();
    let mut kept = Vec::new();
    // Whether the last amendment ended in a colon, and so owns what follows it.
    let mut open = false;
    for (index, mut passage) in std::mem::take(passages).into_iter().enumerate() {
        let next = orders.get(index + 1).copied().unwrap_or(usize::MAX);
        let later = (document.blocks).partition_point(|block| block.order < passage.order);
        let before_block = (document.blocks.get(later)).is_some_and(|block| block.order < next);
        if matches!(passage.kind, PassageKind::Heading | PassageKind::Code) {
            open &= passage.kind == PassageKind::Code && !before_block;
            kept.push(passage);
            continue;
        }
        let found = sentences(&passage.lines);
        let (count, mut rest) = (found.len(), Vec::new());
        for sentence in found {
            let leads_in = sentence.1.ends_with(':');
            let introduces_block = before_block && leads_in;
            let change = change_of(&sentence.1, sentence.0).filter(|change| {
                *change != Change::Other || !before_block && passage.kind != PassageKind::Bullet
            });
            match (change, document.amendments.last_mut()) {
                (Some(change), _) if !introduces_block => {
                    open = leads_in;
                    document.amendments.push(Amendment {
                        change,
                        sentence: note(sentence),
                        notes: Vec::new(),
                    });
                }
                (_, Some(last)) if open && !introduces_block => last.notes.push(note(sentence)),
                _ => rest.push(sentence),
            }
        }
        open &= !before_block;
        if rest.len() < count {
            passage.lines = rest;
        }
        if !passage.lines.is_empty() {
            kept.push(passage);
        }
    }
    *passages = kept;
}
