//! Asks a real compiler about a fragment, through the carriers of `spec/subjects.yaml`.

use std::collections::HashMap;
use std::sync::{LazyLock, Mutex};

use regex::{Captures, Regex};

use super::answer::headline;
use super::{Acceptance, Answer, Driver, Failure, Output, lock};
use crate::corpus::{Evaluated, Fragment, Step, Syntax};

/// How many places in one fragment are tried as its end. A fragment with more is inconclusive.
const MAX_PREFIXES: usize = 64;

static PLACEHOLDER: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new("<(input|quoted-input|inside|variables)>").expect("a literal pattern")
});
/// Newer releases of Dart Sass name a deprecation in the heading, and older ones in a link.
static DEPRECATION: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"^DEPRECATION WARNING(?: \[([a-z0-9-]+)\]|(?s:.*?)sass-lang\.com/d/([a-z0-9-]+))?")
        .expect("a literal pattern")
});

/// The results of stylesheets that don't depend on the fragment, so each is compiled once.
pub(super) type Controls = Mutex<HashMap<(String, Syntax), Result<Output, Failure>>>;

impl Driver {
    /// Whether the compiler takes the fragment for valid syntax. Nothing else is asked of it.
    pub fn verdict(&self, fragment: &Fragment) -> Answer {
        self.verdict_by(fragment, self.carriers(fragment))
    }

    /// The same, in fewer compilations where the compiler agrees that the fragment `is_valid`.
    pub fn verdict_expecting(&self, fragment: &Fragment, is_valid: bool) -> Answer {
        let mut first = self.carriers(fragment).take(1);
        if is_valid {
            // Later steps only refuse what is not one fragment.
            return self.verdict_by(fragment, first);
        }
        let parses = |it: Carrier| Some(it.parses(it.step.evaluated.as_ref()?));
        match first.next().and_then(parses) {
            Some(Err(answer @ (Answer::Reject(_) | Answer::Timeout))) => answer,
            _ => self.verdict(fragment),
        }
    }

    fn carriers<'a>(&'a self, fragment: &'a Fragment) -> impl Iterator<Item = Carrier<'a>> {
        let steps = fragment.subject.steps(fragment.syntax).iter();
        let carrier = move |step| Carrier {
            driver: self,
            fragment,
            step,
            syntax: syntax_of(step, fragment),
        };
        steps.filter(|it| it.applies_to(fragment.text)).map(carrier)
    }

    fn verdict_by<'a>(
        &self,
        fragment: &Fragment,
        carriers: impl Iterator<Item = Carrier<'a>>,
    ) -> Answer {
        let mut deprecations = None;
        for carrier in carriers {
            let warnings = match carrier.step.prefixes {
                Some(end) => carrier.refuses_prefixes(end).map(|()| String::new()),
                None => carrier.carry(),
            };
            match warnings {
                Ok(warnings) => deprecations.get_or_insert_with(|| deprecations_in(&warnings)),
                Err(answer) => return answer,
            };
        }
        if !fragment.subject.can_ask_about(fragment.text) {
            let name = &fragment.subject.name;
            return Answer::Unaskable(format!("no carrier shows whether this is one {name}"));
        }
        Answer::Accept(Acceptance {
            deprecations: deprecations.unwrap_or_default(),
            ..Acceptance::default()
        })
    }

    /// The verdict, and for an accepted fragment its output. One that fails to evaluate is rejected.
    pub fn output(&self, fragment: &Fragment) -> Answer {
        self.output_after(fragment, self.verdict(fragment))
    }

    /// The same, for a fragment whose verdict has been asked already.
    pub fn output_after(&self, fragment: &Fragment, verdict: Answer) -> Answer {
        let subject = fragment.subject;
        let (Answer::Accept(_), Some(printer), Some(extract)) =
            (&verdict, subject.printer(fragment.syntax), &subject.extract)
        else {
            return verdict;
        };
        let syntax = printer
            .syntax
            .unwrap_or(subject.carried_as(fragment.syntax));
        let nested = printer
            .inside
            .as_ref()
            .filter(|_| fragment.inside.is_some());
        let source = fill(nested.unwrap_or(&printer.text), fragment, syntax);
        let Output { css, warnings } = match self.compile(source, syntax) {
            Ok(output) => output,
            Err(failure) => return failure.into(),
        };
        let css = css.replace("\r\n", "\n");
        let levels: Vec<_> = extract.regex().captures_iter(&css).collect();
        let levels = levels.iter().rev().map(|level| level[1].to_owned());
        let output = levels.reduce(|inner, outer| format!("{outer} {{ {inner} }}"));
        Answer::Accept(Acceptance {
            // CSS of another shape is shown whole, so that it can't pass for an empty output.
            output: Some(output.unwrap_or_else(|| css.trim().to_owned())),
            deprecations: deprecations_in(&warnings),
            ..Acceptance::default()
        })
    }

    fn control(&self, source: String, syntax: Syntax) -> Result<Output, Failure> {
        let key = (source, syntax);
        if let Some(known) = lock(&self.controls).get(&key) {
            return known.clone();
        }
        let result = self.compile(key.0.clone(), syntax);
        lock(&self.controls).insert(key, result.clone());
        result
    }
}

/// One step with one fragment. Its methods fail with the answer that ends the matter.
struct Carrier<'a> {
    driver: &'a Driver,
    fragment: &'a Fragment<'a>,
    step: &'a Step,
    syntax: Syntax,
}

impl Carrier<'_> {
    fn holding(&self, text: &str) -> String {
        fill(
            &self.step.text,
            &Fragment {
                text,
                ..*self.fragment
            },
            self.syntax,
        )
    }

    /// Compiles the fragment in its stylesheet, and gives the warnings.
    fn carry(&self) -> Result<String, Answer> {
        if let Some(evaluated) = &self.step.evaluated
            && (evaluated.endless.as_ref())
                .is_some_and(|it| it.regex().is_match(self.fragment.text))
        {
            return self.parses(evaluated).map(|()| String::new());
        }
        let source = self.holding(self.fragment.text);
        let failure = match self.driver.compile(source, self.syntax) {
            Ok(output) => return Ok(output.warnings),
            Err(failure) => failure,
        };
        if let Failure::Error(_) = failure {
            let sample = &self.fragment.subject.sample;
            if let Err(cause) = self.driver.control(self.holding(sample), self.syntax) {
                return Err(Answer::Inconclusive(format!(
                    "the carrier {:?} fails with any fragment: {}",
                    self.step.text,
                    headline(&cause.to_string())
                )));
            }
        }
        match &self.step.evaluated {
            Some(evaluated) => self.sort(failure, evaluated),
            None => Err(failure.into()),
        }
    }

    /// Decides whether a failure of an evaluated stylesheet is a matter of syntax.
    fn sort(&self, failure: Failure, evaluated: &Evaluated) -> Result<String, Answer> {
        let error = match failure {
            Failure::Error(error) => error,
            Failure::Timeout if evaluated.parsed_is_enough => {
                self.parses(evaluated)?;
                let message = "it parses, and its evaluation does not end in time";
                return Err(Answer::Inconclusive(message.to_owned()));
            }
            failure => return Err(failure.into()),
        };
        let message = headline(&error);
        let is_late = evaluated.late_errors.regex().is_match(message);
        let doubtful = evaluated.doubtful.as_ref();
        if is_late && !doubtful.is_some_and(|it| it.regex().is_match(self.fragment.text)) {
            return Err(Answer::reject(message));
        }
        self.parses(evaluated)?;
        if evaluated.parsed_is_enough && !is_late {
            return Ok(error);
        }
        Err(Answer::Inconclusive(format!(
            "it parses, and then fails for another reason: {message}"
        )))
    }

    /// A stylesheet is parsed whole before it runs, so failing on a probe at its start is proof.
    fn parses(&self, evaluated: &Evaluated) -> Result<(), Answer> {
        let source = self.holding(self.fragment.text);
        let source = source.strip_prefix('\u{FEFF}').unwrap_or(&source);
        for probe in &evaluated.probes {
            let Err(Failure::Error(reached)) = self.driver.control(probe.clone(), self.syntax)
            else {
                continue;
            };
            match self.driver.compile(format!("{probe}{source}"), self.syntax) {
                Err(Failure::Error(error)) if headline(&error) == headline(&reached) => {
                    return Ok(());
                }
                Err(failure) => return Err(failure.into()),
                Ok(_) => {}
            }
        }
        let message = "no probe tells this compiler's syntax errors from its others";
        Err(Answer::Inconclusive(message.to_owned()))
    }

    /// Makes sure that the fragment did not close itself at some `end` and go on as other syntax.
    fn refuses_prefixes(&self, end: char) -> Result<(), Answer> {
        let text = self.fragment.text.trim_end();
        let unsure = |cause: &str| {
            Answer::Inconclusive(format!("where the fragment ends can't be told: {cause}"))
        };
        for (count, (at, _)) in text.match_indices(end).enumerate() {
            let prefix = &text[..at + end.len_utf8()];
            if count == MAX_PREFIXES {
                return Err(unsure("it is too long"));
            }
            match self.driver.compile(self.holding(prefix), self.syntax) {
                Err(Failure::Error(_)) => {}
                Err(failure) => return Err(unsure(headline(&failure.to_string()))),
                Ok(_) if self.driver.control(self.holding(")"), self.syntax).is_ok() => {
                    return Err(unsure("the compiler accepts anything there"));
                }
                Ok(_) => return Err(Answer::reject(format!("it ends after {:?}", &text[..at]))),
            }
        }
        Ok(())
    }
}

fn syntax_of(step: &Step, fragment: &Fragment) -> Syntax {
    (step.syntax).unwrap_or(fragment.subject.carried_as(fragment.syntax))
}

/// What the carriers would say of a fragment if the compiler took just the stylesheets that `takes`
/// does. None where they quote the fragment, since any text then makes a valid stylesheet.
pub(crate) fn carried_verdict(
    fragment: &Fragment,
    takes: impl Fn(&Step, &str, Syntax) -> bool,
) -> Option<bool> {
    let steps = fragment.subject.steps(fragment.syntax);
    let passes = |step: &Step| {
        let syntax = syntax_of(step, fragment);
        let compiles = |text| {
            takes(
                step,
                &fill(&step.text, &Fragment { text, ..*fragment }, syntax),
                syntax,
            )
        };
        let Some(end) = step.prefixes else {
            return compiles(fragment.text);
        };
        let text = fragment.text.trim_end();
        !(text.match_indices(end)).any(|(at, end)| compiles(&text[..at + end.len()]))
    };
    let is_verbatim = steps.iter().all(|it| it.text.contains("<input>"));
    let mut steps = steps.iter().filter(|it| it.applies_to(fragment.text));
    is_verbatim.then(|| steps.all(passes))
}

/// Fills a template in one pass, so that nothing in a fragment is taken for a placeholder.
fn fill(template: &str, fragment: &Fragment, syntax: Syntax) -> String {
    let end = if syntax == Syntax::Indented {
        "\n"
    } else {
        "\n;"
    };
    let declaration = |(name, value): &(String, String)| format!("${name}: {value}{end}");
    let value = |placeholder: &Captures| match &placeholder[1] {
        "input" => fragment.text.to_owned(),
        "quoted-input" => quoted(fragment.text),
        "inside" => fragment.inside.unwrap_or_default().to_owned(),
        _ => fragment.variables.iter().map(declaration).collect(),
    };
    PLACEHOLDER.replace_all(template, value).into_owned()
}

/// A Sass string whose value is `text`. Interpolation would turn a line feed into a space, so a form
/// feed, which CSS reads alike, stands in for it.
fn quoted(text: &str) -> String {
    let mut string = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' | '#' => string.extend(['\\', c]),
            '\n' | '\x0C' => string.push_str("\\c "),
            '\r' => string.push_str("\\d "),
            _ => string.push(c),
        }
    }
    string + "\""
}

fn deprecations_in(warnings: &str) -> Vec<String> {
    let starts = warnings.match_indices("DEPRECATION WARNING").map(|it| it.0);
    let bounds: Vec<_> = starts.chain([warnings.len()]).collect();
    let id = |bounds: &[usize]| {
        let found = DEPRECATION.captures(&warnings[bounds[0]..bounds[1]]);
        let id = found.and_then(|it| it.get(1).or(it.get(2)));
        id.map_or("unnamed", |id| id.as_str()).to_owned()
    };
    bounds.windows(2).map(id).collect()
}

#[cfg(test)]
mod tests {
    use super::{Fragment, Syntax, deprecations_in, fill};
    use crate::corpus::Subject;

    #[test]
    fn a_fragment_stays_text_in_a_template() {
        let fragment = Fragment::new(Subject::stylesheet(), Syntax::Scss, "<inside>\"#{\\\n");
        assert_eq!(
            fill("<input>|<quoted-input>", &fragment, Syntax::Scss),
            "<inside>\"#{\\\n|\"<inside>\\\"\\#{\\\\\\c \""
        );
    }

    #[test]
    fn deprecations_are_named_by_heading_or_by_link() {
        let warnings = "DEPRECATION WARNING [a]: x\nWARNING: y\nDEPRECATION WARNING: z\n\
                        DEPRECATION WARNING on line 1:\nsee https://sass-lang.com/d/b-c\n";
        assert_eq!(deprecations_in(warnings), ["a", "unnamed", "b-c"]);
    }
}
