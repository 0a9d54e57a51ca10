//! How many inputs `fuzz` gets through on embedded Dart Sass, against a client that only sends.
//!
//! The client replays requests that were recorded from `fuzz`, and each counts as one input,
//! though `fuzz` needs more than one for some. `make bench-fuzz` sets `DART_SASS`.

use std::io::{self, BufReader, Read, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use serde_json::Value;

const ROUNDS: usize = 3;
const JOBS: usize = 2;
const SECONDS: u64 = 10;

fn main() -> ExitCode {
    let Some(dart) = env::var_os("DART_SASS").filter(|it| !it.is_empty()) else {
        eprintln!("set DART_SASS, or run `make bench-fuzz`");
        return ExitCode::from(2);
    };
    let (dart, folder) = (
        std::path::absolute(dart).unwrap(),
        tempfile::tempdir().unwrap(),
    );
    let requests = recorded_requests(&dart, folder.path());
    let (mut bare, mut fuzz) = (0.0, 0.0);
    for round in 0..ROUNDS {
        let answered: usize = thread::scope(|scope| {
            let clients = [(); JOBS].map(|()| scope.spawn(|| replay(&dart, &requests)));
            clients.map(|it| it.join().unwrap()).iter().sum()
        });
        bare += answered as f64 / SECONDS as f64 / ROUNDS as f64;
        let flags = format!("--seconds {SECONDS} --seed {round} -j {JOBS}");
        let report = search(&dart, &flags, folder.path());
        let number = |field| report.get(field).and_then(Value::as_f64).unwrap();
        fuzz += number("inputs") / number("seconds") / ROUNDS as f64;
    }
    let ratio = fuzz / bare;
    println!("{JOBS} processes, the mean of {ROUNDS} rounds of {SECONDS} s");
    println!("fuzz: {fuzz:.0} inputs a second, against {bare:.0}: {ratio:.2} (goal: 0.33)");
    ExitCode::from(u8::from(ratio < 1.0 / 3.0))
}

fn search(compiler: &Path, flags: &str, folder: &Path) -> Value {
    let mut command = Command::new(env!("CARGO_BIN_EXE_sass-conform"));
    let known = "--baseline reports/known/dart-sass.yaml --timeout 2";
    command.args(format!("fuzz {flags} {known} --protocol embedded --json -").split(' '));
    command.arg("--out").arg(folder).arg("-c").arg(compiler);
    serde_json::from_slice(&command.output().unwrap().stdout).unwrap()
}

/// The packets of a short search, less the last that each process got, which may have ended it.
fn recorded_requests(dart: &Path, folder: &Path) -> Vec<Vec<u8>> {
    let (recorder, tapes) = (folder.join("recorder"), folder.join("tapes"));
    fs::create_dir(&tapes).unwrap();
    let quoted = |path: &Path| {
        shlex::try_quote(path.to_str().unwrap())
            .unwrap()
            .into_owned()
    };
    let script = format!(
        "#!/bin/bash\nexec {} \"$@\" < <(tee {}/$$)\n",
        quoted(dart),
        quoted(&tapes)
    );
    fs::write(&recorder, script).unwrap();
    fs::set_permissions(&recorder, fs::Permissions::from_mode(0o755)).unwrap();
    search(&recorder, "--seconds 4 --seed 100 -j 1", folder);
    let mut requests = Vec::new();
    for tape in fs::read_dir(tapes).unwrap() {
        let mut tape = BufReader::new(fs::File::open(tape.unwrap().path()).unwrap());
        let mut packets: Vec<_> = std::iter::from_fn(|| read_packet(&mut tape).ok()).collect();
        packets.pop();
        requests.extend(
            packets
                .into_iter()
                .filter(|it| message_field(it) == COMPILATION),
        );
    }
    requests
}

/// Sends one request at a time, and counts the answers. It shares no code with the harness.
fn replay(dart: &Path, requests: &[Vec<u8>]) -> usize {
    let mut command = Command::new(dart);
    command.arg("--embedded");
    command.stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut compiler = command.spawn().unwrap();
    let mut answers = BufReader::new(compiler.stdout.take().unwrap());
    let mut stdin = compiler.stdin.take().unwrap();
    let (start, mut answered) = (Instant::now(), 0);
    while start.elapsed() < Duration::from_secs(SECONDS) {
        stdin
            .write_all(&requests[answered % requests.len()])
            .unwrap();
        while message_field(&read_packet(&mut answers).unwrap()) != COMPILATION {}
        answered += 1;
    }
    drop(stdin);
    compiler.wait().unwrap();
    answered
}

/// The number of both a `CompileRequest` and a `CompileResponse` in their messages.
const COMPILATION: u8 = 2;

/// A packet is a length, an id, and a message of one field.
fn message_field(mut packet: &[u8]) -> u8 {
    for _ in 0..2 {
        prost::decode_length_delimiter(&mut packet).unwrap();
    }
    packet[0] >> 3
}

fn read_packet(stream: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut packet = Vec::new();
    while packet.last().is_none_or(|byte| byte & 0x80 != 0) {
        let mut byte = [0];
        stream.read_exact(&mut byte)?;
        packet.extend(byte);
    }
    let header = packet.len();
    packet.resize(header + prost::decode_length_delimiter(&packet[..])?, 0);
    stream.read_exact(&mut packet[header..])?;
    Ok(packet)
}
