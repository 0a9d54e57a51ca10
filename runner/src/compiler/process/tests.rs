//! Each kind of pipes, on a child that is this same test binary.

use std::io::{self, Write};
use std::process::{self, Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, thread};

use super::threaded::Threaded;
use super::{Failure, Native, Pipes, Process};

const ROLE: &str = "SASS_CONFORM_TEST_ROLE";
const LONG: Duration = Duration::from_secs(60);

fn playing(role: &str) -> Command {
    let mut command = Command::new(env::current_exe().unwrap());
    command.args(["--ignored", "--nocapture", "process::tests::child"]);
    command.env(ROLE, role);
    command
}

#[test]
#[ignore = "the other tests start it, as their child process"]
fn child() {
    match env::var(ROLE).as_deref() {
        Ok("echo") => drop(io::copy(&mut io::stdin(), &mut io::stderr())),
        Ok("flood") => while io::stdout().write_all(&[b'\n'; 4096]).is_ok() {},
        Ok("sleep") => thread::sleep(LONG * 2),
        Ok("leave a child") => {
            let sleeper = playing("sleep").spawn();
            eprint!("left one: {}", sleeper.is_ok());
            process::exit(3);
        }
        _ => {}
    }
}

fn survives_its_child<P: Pipes>() {
    let start = |role| Process::<P>::spawn(playing(role), Stdio::piped()).unwrap();
    let request = vec![b'a'; 1 << 20];

    // More than a pipe holds goes each way at once.
    let (mut echo, mut unsent) = (start("echo"), &request[..]);
    while echo.stderr.len() < request.len() {
        assert!(echo.exchange(&mut unsent, Instant::now() + LONG).is_ok());
    }
    assert!(echo.stderr == request);

    let (mut deaf, mut unsent) = (start("sleep"), &request[..]);
    let deadline = Instant::now() + Duration::from_millis(200);
    while deaf.exchange(&mut unsent, deadline).is_ok() {}
    assert_eq!(deaf.finish(Duration::from_millis(1)), Err(Failure::Timeout));

    let flooded = start("flood").finish(LONG).unwrap_err();
    assert!(flooded.to_string().contains("over 8 MiB"), "{flooded}");

    // The pipes end only when the grandchild, which shares them, has been killed too.
    let mut parent = start("leave a child");
    assert_eq!(parent.finish(LONG).unwrap().code(), Some(3));
    assert_eq!(parent.stderr, b"left one: true");
    while parent.pipes.is_open() {
        let outputs = [&mut parent.stdout, &mut parent.stderr];
        let wait = Duration::from_secs(30);
        assert!(parent.pipes.transfer(&mut &[][..], outputs, wait).unwrap());
    }
}

#[test]
fn native_pipes_survive_a_child_that_is_deaf_floods_or_leaves_another() {
    survives_its_child::<Native>();
}

#[test]
fn the_pipes_of_windows_do_too() {
    survives_its_child::<Threaded>();
}
