//! Cuts prose into sentences, each with the line that it starts on.

const ABBREVIATIONS: &[&str] = &["e.g.", "i.e.", "etc.", "vs."];

/// A sentence ends at a full stop that stands outside code and before a space.
pub(super) fn sentences(lines: &[(usize, String)]) -> Vec<(usize, String)> {
    let mut sentences: Vec<(usize, String)> = Vec::new();
    let mut open = false;
    let mut in_code = false;
    for (line, text) in lines {
        for word in text.split_whitespace() {
            match sentences.last_mut().filter(|_| open) {
                Some((_, sentence)) => sentence.extend([" ", word]),
                None => sentences.push((*line, word.to_owned())),
            }
            in_code ^= word.matches('`').count() % 2 == 1;
            let abbreviated = ABBREVIATIONS.iter().any(|short| word.ends_with(short));
            open = in_code || abbreviated || !word.ends_with('.');
        }
    }
    sentences
}

/// Whether a sentence uses the words that set a rule, rather than explain one.
pub(super) fn sounds_normative(sentence: &str) -> bool {
    const WORDS: &[&str] = &[
        "must ",
        "may not",
        "may only",
        "cannot",
        "not allow",
        "only allowed",
        "forbid",
        "is required",
        "sensitiv",
        "no whitespace is",
        "should be parsed",
        "emit a",
        "is invalid",
        "are invalid",
        "is identical to",
        "shall ",
        "should not",
        "disallow",
        "prohibit",
        "not permitted",
        "is mandatory",
        "syntax error",
        "preferentially",
    ];
    let sentence = sentence.to_lowercase();
    WORDS.iter().any(|word| sentence.contains(word))
}

/// Whether a sentence tells where a term is defined or what it evaluates to, which is no syntax.
pub(super) fn is_about_meaning(sentence: &str) -> bool {
    const PHRASES: &[&str] = &[
        " is evaluated, ",
        " production is defined in ",
        " productions are defined in ",
        " production uses the definition from ",
        " production matches the railroad diagram ",
    ];
    PHRASES.iter().any(|phrase| sentence.contains(phrase))
}

/// Whether a sentence limits something that it names, in everyday words.
pub(super) fn sounds_like_a_limit(sentence: &str) -> bool {
    const WORDS: &[&str] = &[
        "can't",
        "can only",
        "has to ",
        "needs to ",
        "supported in",
        "only valid",
        "not valid",
        "is an error",
        "isn't allowed",
    ];
    sentence.contains('`') && WORDS.iter().any(|word| sentence.contains(word))
}
