use fastrand::Rng;

use super::calls::fills;
use super::kinds::KINDS;
use super::template::{Line, kinds_in};
use super::{Program, Steering};
use crate::corpus::Syntax;
use crate::features::Builtin;
use crate::reference::Language;

fn programs(seed: u64, count: usize, steering: &Steering) -> Vec<Program> {
    let rng = &mut Rng::with_seed(seed);
    (0..count)
        .filter_map(|_| Program::generate(rng, steering))
        .collect()
}

#[test]
fn every_hole_and_every_parameter_names_a_kind() {
    let templates = KINDS.by_name.values().flat_map(|it| &it.templates);
    let lines = templates.flat_map(|it| &it.lines).flat_map(Line::flattened);
    let parameters = Builtin::all()
        .iter()
        .flat_map(|it| &it.signatures)
        .flat_map(|it| &it.0);
    let mut kinds: Vec<_> = lines
        .flat_map(|it| kinds_in(&it.text))
        .chain(parameters.map(|it| &*it.kind))
        .collect();
    kinds.retain(|kind| {
        !KINDS.by_name.contains_key(*kind) && !Builtin::all().iter().any(|it| fills(it, kind))
    });
    assert_eq!(kinds, [""; 0]);
}

#[test]
fn a_seed_gives_the_same_programs_and_nearly_all_are_valid_syntax() {
    let (language, steering) = (Language::load(&[], None).unwrap(), Steering::default());
    let files = |seed| {
        programs(seed, 300, &steering)
            .into_iter()
            .flat_map(|it| it.files)
            .collect::<Vec<_>>()
    };
    let mut invalid = files(1);
    assert_eq!(invalid, files(1));
    assert!(invalid.len() > 300);
    invalid.retain(|(path, text)| {
        language.accepts("Stylesheet", Syntax::of_path(path.as_ref()), text) != Ok(true)
    });
    assert!(invalid.len() < 15, "{invalid:#?}");
}

#[test]
fn what_always_fails_is_chosen_less() {
    let steering = Steering::default();
    let has_it = |program: &Program| program.files.iter().any(|it| it.1.contains("@supports"));
    let before = programs(1, 1000, &steering);
    before.iter().for_each(|it| steering.record(it, has_it(it)));
    let count = |programs: &[Program]| programs.iter().filter(|it| has_it(it)).count();
    assert!(4 * count(&programs(2, 1000, &steering)) < count(&before));
}
