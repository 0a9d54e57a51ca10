//! From a sentence as people write it to the vocabulary of notes.

use crate::grammar::Grammar;

/// Other ways to say the same, and the way that the vocabulary says it. They apply in this order.
const SYNONYMS: &[(&str, &str)] = &[
    (" isn't ", " is not "),
    (" aren't ", " are not "),
    (" can not ", " may not "),
    (" cannot ", " may not "),
    (" can't ", " may not "),
    (" can only ", " may only "),
    (" must not ", " may not "),
    (" must never ", " may not "),
    (" may never ", " may not "),
    (" has to ", " must "),
    (" needs to ", " must "),
    (" starts with ", " begins with "),
    (" not supported ", " not allowed "),
    (" not permitted ", " not allowed "),
    (" not available ", " not allowed "),
    (" not valid ", " not allowed "),
    (" only supported ", " only allowed "),
    (" only permitted ", " only allowed "),
    (" only available ", " only allowed "),
    (" only valid ", " only allowed "),
    (" allowed only ", " only allowed "),
    (" is forbidden in ", " is not allowed in "),
    (" is an error in ", " is not allowed in "),
    (" may not appear ", " is not allowed "),
    (" may not occur ", " is not allowed "),
    (" may not be used ", " is not allowed "),
    (" may only appear ", " is only allowed "),
    (" may only occur ", " is only allowed "),
    (" may only be used ", " is only allowed "),
    (" allowed inside ", " allowed within "),
    (" allowed within of ", " allowed within "),
    (" allowed outside of ", " allowed outside "),
    (" allowed in `", " allowed within `"),
    (" allowed in a `", " allowed within `"),
    (" allowed in an `", " allowed within `"),
    (" allowed in CSS", " allowed in plain CSS"),
    (" case insensitive", " case-insensitive"),
    (" ignores case", " is case-insensitive"),
];

/// The sentence with its synonyms replaced, and its named contexts written out.
pub(super) fn in_vocabulary(sentence: &str, grammar: &Grammar) -> String {
    // What is said of whitespace has wordings of its own.
    let synonyms = match sentence.contains("hitespace is") {
        true => &[],
        false => SYNONYMS,
    };
    let mut sentence = reworded(sentence, synonyms);
    for (name, meaning) in grammar
        .documents
        .iter()
        .rev()
        .flat_map(|(_, page)| &page.contexts)
    {
        if !sentence.contains(name.as_str()) {
            continue;
        }
        let ends_phrase = |at: &usize| sentence[at + name.len()..].starts_with([',', '.']);
        let places: Vec<_> = sentence
            .rmatch_indices(name.as_str())
            .map(|it| it.0)
            .filter(ends_phrase)
            .collect();
        for at in places {
            sentence.replace_range(at..at + name.len(), meaning);
        }
    }
    sentence
}

pub(super) fn reworded(sentence: &str, synonyms: &[(&str, &str)]) -> String {
    let reword = |it: String, (other, usual): &(&str, &str)| match it.contains(other) {
        true => it.replace(other, usual),
        false => it,
    };
    synonyms.iter().fold(sentence.to_owned(), reword)
}
