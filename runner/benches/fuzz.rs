//! How many inputs `fuzz` gets through on embedded Dart Sass, against a client that only sends them.
//!
//! `make bench-fuzz` sets `DART_SASS`.

use std::io::{BufReader, Read, Write};
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use prost::encoding::{bytes, encode_varint};
use serde_json::Value;
use walkdir::WalkDir;

const ROUNDS: usize = 3;
const JOBS: usize = 2;
const SECONDS: u64 = 10;

fn main() -> ExitCode {
    let Some(dart) = env::var_os("DART_SASS").filter(|it| !it.is_empty()) else {
        eprintln!("set DART_SASS, or run `make bench-fuzz`");
        return ExitCode::from(2);
    };
    let (dart, folder) = (Path::new(&dart), tempfile::tempdir().unwrap());
    let stylesheets = stylesheets(folder.path());
    let (mut bare, mut fuzz) = (0.0, 0.0);
    for round in 0..ROUNDS {
        let answered: usize = thread::scope(|scope| {
            let clients = [(); JOBS].map(|()| scope.spawn(|| bare_client(dart, &stylesheets)));
            clients.map(|it| it.join().unwrap()).iter().sum()
        });
        bare += answered as f64 / SECONDS as f64 / ROUNDS as f64;
        fuzz += fuzz_rate(dart, round, folder.path()) / ROUNDS as f64;
    }
    let ratio = fuzz / bare;
    println!("{JOBS} processes, the mean of {ROUNDS} rounds of {SECONDS} s");
    println!("fuzz: {fuzz:.0} inputs a second, against {bare:.0}: {ratio:.2} (goal: 0.33)");
    ExitCode::from(u8::from(ratio < 1.0 / 3.0))
}

fn harness(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_sass-conform"));
    command.args(arguments.split(' '));
    command
}

/// Generated expressions, valid and not, each where it is parsed and not evaluated.
fn stylesheets(folder: &Path) -> Vec<String> {
    let mut generate = harness("generate --subject expression --syntax scss --out");
    assert!(generate.arg(folder).output().unwrap().status.success());
    let mut stylesheets = Vec::new();
    for entry in WalkDir::new(folder).into_iter().map(Result::unwrap) {
        if entry.file_type().is_file() {
            let file: serde_yaml::Value =
                serde_yaml::from_slice(&fs::read(entry.path()).unwrap()).unwrap();
            let inputs = file["cases"].as_sequence().unwrap().iter();
            let inputs = inputs.map(|case| case["input"].as_str().unwrap());
            stylesheets.extend(inputs.map(|it| format!("@mixin m {{$a: {it}\n;}}")));
        }
    }
    stylesheets
}

fn fuzz_rate(dart: &Path, seed: usize, folder: &Path) -> f64 {
    let known = "--baseline reports/known/dart-sass.yaml --protocol embedded --timeout 2";
    let mut fuzz = harness(&format!(
        "fuzz {known} --seconds {SECONDS} --seed {seed} -j {JOBS} --json - --out"
    ));
    let output = fuzz.arg(folder).arg("-c").arg(dart).output().unwrap();
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    report["inputs"].as_f64().unwrap() / report["seconds"].as_f64().unwrap()
}

/// Sends one request at a time, and counts the answers. It shares no code with the harness.
fn bare_client(dart: &Path, stylesheets: &[String]) -> usize {
    let mut command = Command::new(dart);
    command.arg("--embedded");
    command.stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut compiler = command.spawn().unwrap();
    let mut requests = compiler.stdin.take().unwrap();
    let mut answers = BufReader::new(compiler.stdout.take().unwrap());
    let packets: Vec<_> = stylesheets.iter().map(|it| packet(it)).collect();
    let (start, mut answered) = (Instant::now(), 0);
    while start.elapsed() < Duration::from_secs(SECONDS) {
        let packet = &packets[answered % packets.len()];
        requests.write_all(packet).unwrap();
        // After the id comes the key of a field: 2 is the response, and 3 a warning.
        while read_packet(&mut answers)[1] >> 3 != 2 {}
        answered += 1;
    }
    drop(requests);
    compiler.wait().unwrap();
    answered
}

/// `InboundMessage.compile_request.string.source`, as compilation 1.
fn packet(source: &str) -> Vec<u8> {
    let field = |contents: Vec<u8>, number| {
        let mut field = Vec::new();
        bytes::encode(number, &contents, &mut field);
        field
    };
    let message = [1, 2, 2].into_iter().fold(source.into(), field);
    let mut packet = Vec::new();
    encode_varint(1 + message.len() as u64, &mut packet);
    [packet, vec![1], message].concat()
}

fn read_packet(answers: &mut impl Read) -> Vec<u8> {
    let mut header = Vec::new();
    while header.last().is_none_or(|byte| byte & 0x80 != 0) {
        let mut byte = [0];
        answers.read_exact(&mut byte).unwrap();
        header.extend(byte);
    }
    let mut packet = vec![0; prost::decode_length_delimiter(&header[..]).unwrap()];
    answers.read_exact(&mut packet).unwrap();
    packet
}
