//! Every kind of finding. The table in `docs/proposals.md` is tested against this one.

use std::fmt;

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Severity {
    Warning,
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(formatter)
    }
}

macro_rules! catalogue {
    ($($code:ident $name:literal $severity:ident $meaning:literal)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) enum Code {
            $(#[doc = $meaning] $code,)+
        }

        impl Code {
            pub const ALL: &[Self] = &[$(Self::$code),+];

            pub fn name(self) -> &'static str {
                match self { $(Self::$code => $name,)+ }
            }

            pub fn severity(self) -> Severity {
                match self { $(Self::$code => Severity::$severity,)+ }
            }

            pub fn meaning(self) -> &'static str {
                match self { $(Self::$code => $meaning,)+ }
            }
        }
    };
}

catalogue! {
    UnreadableProduction "unreadable-production" Error
        "A production is so malformed that it was left out."
    MalformedNotation "malformed-notation" Error
        "A slip whose meaning is plain, such as a mismatched quote."
    UnreadText "unread-text" Warning
        "A production stands where none is read, or a comment is never closed."
    DamagedText "damaged-text" Warning
        "The page lost its markup or line breaks, or went through the wrong encoding."
    UndefinedName "undefined-name" Error
        "A production uses a name that nothing defines."
    UndefinedHere "undefined-here" Warning
        "The documents use a name that only the bundled spec defines."
    UndefinedInNote "undefined-in-note" Warning
        "A note speaks of a production that nothing defines."
    UnusedName "unused-name" Warning
        "Nothing uses a production, so it changes no verdict."
    DuplicateName "duplicate-name" Warning
        "A name is defined twice, and neither definition says that it replaces the other."
    MarkWithoutNote "mark-without-note" Error
        "A footnote mark has no footnote."
    NoteWithoutMark "note-without-mark" Error
        "No mark in the block refers to a footnote."
    UncheckedNote "unchecked-note" Warning
        "A sentence about the grammar is not enforced, or only in part."
    MatchesNothing "matches-nothing" Error
        "No input can match a production, in any syntax."
    DeadLink "dead-link" Warning
        "A link leads to a page that does not exist."
    DeadAnchor "dead-anchor" Warning
        "A link leads to a heading that its page does not have."
    UnlinkedName "unlinked-name" Warning
        "In the bundled spec, a name from another block does not link to its definition."
    UndefinedLabel "undefined-label" Warning
        "A link's label has no definition, so it shows as text in brackets."
    DuplicateLabel "duplicate-label" Warning
        "A label is defined twice with different destinations, and only the first counts."
    RejectedExample "rejected-example" Error
        "An example does not parse."
    AcceptedExample "accepted-example" Error
        "An example that is marked `invalid` parses."
}

#[cfg(test)]
mod tests {
    use super::Code;

    #[test]
    fn the_manual_has_the_same_table() {
        let row = |it: &Code| {
            format!(
                "| `{}` | {} | {} |\n",
                it.name(),
                it.severity(),
                it.meaning()
            )
        };
        let rows: String = Code::ALL.iter().map(row).collect();
        let page = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/proposals.md");
        let page = crate::text::read_normalized(page.as_ref()).unwrap();
        let table = format!("| Code | Severity | Meaning |\n| --- | --- | --- |\n{rows}\n");
        assert!(page.contains(&table), "the table should be:\n{table}");
    }
}
