//! `compare`, `reduce` and `fuzz --against`, on the grass crate with and without a planted fault.

use pretty_assertions::assert_eq;

use crate::{Project, Run};

const SIDES: &str = "-c ./fake --protocol cli --against ./fake --against-protocol cli";

fn run(project: &Project, command: &str, swaps: &str) -> Run {
    project.run(&format!(
        "{command} {SIDES} --against-args=--grass '--cmd-args=--grass {swaps}'"
    ))
}

fn statuses(run: &Run) -> String {
    let status = |it: &serde_json::Value| {
        format!(
            "{}={}",
            it["name"].as_str().unwrap(),
            it["status"].as_str().unwrap()
        )
    };
    run.results()
        .iter()
        .map(status)
        .collect::<Vec<_>>()
        .join(" ")
}

const SWAPS: &str = "--swap=#f00=red --swap=1px=2px --swap=top=$u --swap=left=PANIC";

fn styles() -> Project {
    Project::new(&[
        ("s/_partial.scss", "a {b: $undefined}"),
        ("s/same.scss", "@use 'far'; a {b: far.$c}"),
        ("s/spelled.scss", "a {--b: 1; c: #f00}"),
        ("s/value.scss", "@media print {a {b: 1px}}"),
        ("s/fails.scss", "a {b: top}"),
        ("s/crashes.sass", "a\n  b: left"),
        ("lib/_far.scss", "$c: d;"),
        ("neither.scss", "a {"),
    ])
}

#[test]
fn each_entry_gets_its_status_and_each_difference_its_command() {
    let project = styles();
    let all = run(&project, "compare s -I lib", SWAPS);
    assert_eq!(
        statuses(&all),
        "s/crashes.sass=crash s/fails.scss=fail s/same.scss=same s/spelled.scss=equivalent s/value.scss=different"
    );
    assert_eq!(all.exit, 1);
    assert!(
        all.stdout.contains("@media print › a › b: 2px, not 1px"),
        "{}",
        all.stdout
    );
    let command = all.results()[4]["command"].as_str().unwrap();
    assert_eq!(
        project
            .run(command.strip_prefix("sass-conform ").unwrap())
            .json["lines"],
        1
    );
    assert_eq!(run(&project, "compare s/spelled.scss", SWAPS).exit, 0);
    assert_eq!(run(&project, "compare neither.scss", SWAPS).exit, 2);
    assert_eq!(std::fs::read_dir(project.path("s")).unwrap().count(), 6);
}

#[test]
fn a_baseline_keeps_a_known_difference_green_until_it_is_fixed() {
    let project = styles();
    assert_eq!(
        run(
            &project,
            "compare s -I lib --baseline b.yaml --update-baseline",
            SWAPS
        )
        .exit,
        0
    );
    assert_eq!(
        run(
            &project,
            "compare s -I lib --baseline b.yaml --junit j.xml",
            SWAPS
        )
        .exit,
        0
    );
    assert!(
        project.read("j.xml").contains(r#"skipped="3""#)
            || project.read("j.xml").contains(r#"disabled="3""#)
    );
    let fixed = run(&project, "compare s/value.scss --baseline b.yaml", "");
    assert_eq!(
        (fixed.exit, &fixed.results()[0]["baseline"]),
        (1, &"fixed".into())
    );
}

#[cfg(unix)]
#[test]
fn a_project_of_a_list_is_installed_once_and_one_that_can_not_be_costs_no_other() {
    let list = "projects:
- {name: kit, install: 'echo >> ../count; echo \"a {b: 1px}\" > a.scss', entry: a.scss}
- {name: broken, install: 'false', entry: a.scss}
- {name: near, entry: s/same.scss, load-paths: [lib]}\n";
    let project = styles();
    project.write("list.yaml", list);
    for _ in 0..2 {
        assert_eq!(
            statuses(&run(
                &project,
                "compare list.yaml --install-dir home",
                SWAPS
            )),
            "kit=different broken=error near=same"
        );
    }
    assert_eq!(project.read("home/count"), "\n");
}

#[test]
fn a_project_is_reduced_to_a_case_that_the_oracle_passes_and_the_compiler_fails() {
    let rules: String = (0..40)
        .map(|it| format!(".c{it} {{@include k.pad({it})}}\n"))
        .collect();
    let project = Project::new(&[
        (
            "site/main.scss",
            &format!(
                "@use 'sass:math';\n@use 'kit' as k;\n{rules}x {{@include k.pad(math.ceil(k.$half))}}"
            ),
        ),
        (
            "lib/kit/_index.scss",
            "$half: 0.5;\n@mixin pad($n) {top: 0; padding: $n * 1em}",
        ),
        ("mine.hrx", "<===> input.scss\n"),
    ]);
    let swap = "--swap=ceil=floor";
    let reduced = run(&project, "reduce site/main.scss -I lib --out bug.hrx", swap);
    assert_eq!(
        (reduced.exit, &reduced.json["lines"]),
        (0, &1.into()),
        "{}{}",
        reduced.stdout,
        reduced.stderr
    );
    assert_eq!(
        project.run_fake("bug.hrx --cmd-args=--grass").summary(),
        "bug=pass"
    );
    assert_eq!(
        project
            .run_fake(&format!("bug.hrx '--cmd-args=--grass {swap}'"))
            .summary(),
        "bug=css"
    );
    assert_eq!(run(&project, "reduce bug.hrx --out bug.hrx", swap).exit, 0);
    assert_eq!(run(&project, "reduce bug.hrx --out mine.hrx", swap).exit, 2);
    for name in ["reduced.hrx", "reduced-2.hrx"] {
        assert_eq!(run(&project, "reduce bug.hrx", swap).json["case"], name);
    }
    let agreed = run(&project, "reduce site/main.scss -I lib", "");
    assert!(
        agreed.exit == 2 && agreed.stderr.contains("the two agree"),
        "{}",
        agreed.stderr
    );
}

#[test]
fn a_crash_a_hang_and_an_acceptance_are_each_kept() {
    for (input, swap, status) in [
        ("a {b: c}\nd {e: left; f: g}\n", "left=PANIC", "crash"),
        ("a {b: c}\nd {e: left}\n", "left=HANG", "timeout"),
        ("a {b: c}\nd {e: $left; f: g}\n", "$left=1", "fail"),
    ] {
        let reduced = run(
            &Project::new(&[("a.scss", input)]),
            "reduce a.scss --timeout 1",
            &format!("--swap={swap}"),
        )
        .json;
        assert_eq!(
            (&reduced["status"], &reduced["lines"]),
            (&status.into(), &1.into())
        );
        assert!(
            reduced["files"]["input.scss"]
                .as_str()
                .unwrap()
                .contains("left")
        );
    }
}

#[test]
fn a_planted_fault_is_one_small_finding_that_a_baseline_can_know() {
    let project = Project::new(&[]);
    let (search, swap) = ("fuzz --inputs 250 --seed 1 -j 1", "--swap=through=to");
    let found = run(&project, search, swap);
    let findings = found.json["findings"].as_array().unwrap();
    assert!(found.exit == 1 && findings.len() <= 3, "{}", found.stdout);
    let first = &findings[0];
    assert!(
        first["cause"].as_str().unwrap().contains("@for")
            && first["input"].as_str().unwrap().len() < 120
    );
    assert_eq!(
        project
            .run_fake(&format!("{} --cmd-args=--grass", first["case"]))
            .exit,
        0
    );
    assert_eq!(
        run(
            &project,
            &format!("{search} --baseline k.yaml --update-baseline"),
            swap
        )
        .exit,
        0
    );
    let again = run(&project, &format!("{search} --baseline k.yaml"), swap);
    assert!(
        again.exit == 0 && again.json["baseline"][0]["hits"] != 0,
        "{}",
        again.stdout
    );
}

#[test]
fn a_stylesheet_given_to_run_points_to_the_ways_to_check_it() {
    let project = styles();
    for path in ["s", "s/same.scss"] {
        let said = project.run(path).stderr;
        assert!(
            said.contains("sass-conform compare") && said.contains("--bless"),
            "{said}"
        );
    }
    project.write(
        "spec/x.hrx",
        "<===> input.scss\nnew\n<===> _other.scss\nthe other file\n<===> output.css\nnew{}",
    );
    assert!(project.run_fake("spec").stdout.contains("the other file"));
}
