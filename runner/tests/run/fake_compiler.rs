//! A small compiler that misbehaves on request, as a command and over each protocol.
//!
//! It prints its input back, unless the input holds one of the words in [`compile`]. With `--grass`
//! it compiles for real, after each `--swap=FROM=TO` has planted a fault in the text of the entry.

use std::io::{self, Read, Write};
use std::process::{self, Command};
use std::{env, fs, thread};

use prost::Message;

/// Every message on the way to the source and back, since each keeps the next in field 2.
#[derive(Message)]
struct Envelope {
    #[prost(string, tag = "1")]
    text: String,
    #[prost(message, optional, boxed, tag = "2")]
    inner: Option<Box<Envelope>>,
    #[prost(message, optional, boxed, tag = "3")]
    failure: Option<Box<Envelope>>,
    #[prost(message, optional, tag = "8")]
    version: Option<()>,
}

#[derive(Message)]
struct Inbound {
    #[prost(message, optional, tag = "2")]
    compile: Option<CompileRequest>,
}

#[derive(Message)]
struct CompileRequest {
    #[prost(message, optional, tag = "2")]
    string: Option<StringInput>,
}

#[derive(Message)]
struct StringInput {
    #[prost(string, tag = "1")]
    source: String,
}

fn main() -> io::Result<()> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    match arguments.last().map(String::as_str) {
        Some("--version") => println!("fake 1.2.3"),
        Some("--sleep") => hang(),
        Some("--embedded") => serve()?,
        Some("--lines") => serve_lines(&arguments)?,
        Some(input) => match compile_file(input, &arguments) {
            Ok(css) => print!("{css}"),
            Err(message) => exit(1, &format!("Error: {message}\n")),
        },
        None => {}
    }
    Ok(())
}

fn compile_file(path: &str, arguments: &[String]) -> Result<String, String> {
    let mut source = fs::read_to_string(path).map_err(|it| it.to_string())?;
    let swaps = arguments
        .iter()
        .filter_map(|it| it.strip_prefix("--swap=")?.split_once('='));
    swaps.for_each(|(from, to)| source = source.replace(from, to));
    if source.contains("ARGUMENTS") {
        return Ok(format!(
            "/* {} */\n",
            arguments[..arguments.len() - 1].join(" ")
        ));
    }
    if let Some((_, rest)) = source.split_once("READ ") {
        let file =
            std::path::Path::new(path).with_file_name(rest.split_whitespace().next().unwrap());
        return fs::read_to_string(file).map_err(|it| it.to_string());
    }
    if !arguments.iter().any(|it| it == "--grass")
        || source.contains("PANIC")
        || source.contains("HANG")
    {
        return compile(&source);
    }
    let path = std::path::absolute(path).unwrap();
    let syntax = match path.extension().unwrap().to_str() {
        Some("sass") => grass::InputSyntax::Sass,
        Some("css") => grass::InputSyntax::Css,
        _ => grass::InputSyntax::Scss,
    };
    let load_paths: Vec<_> = arguments
        .iter()
        .filter_map(|it| it.strip_prefix("--load-path="))
        .collect();
    let options = grass::Options::default()
        .load_path(path.parent().unwrap())
        .load_paths(&load_paths);
    let css = grass::from_string(source, &options.input_syntax(syntax));
    css.map_err(|it| it.to_string().replacen("Error: ", "", 1))
}

/// Its first argument is its first line. It rejects what has more `{` than `}`.
fn serve_lines(arguments: &[String]) -> io::Result<()> {
    println!("{}", arguments[0]);
    for line in io::stdin().lines() {
        let request: serde_json::Value = serde_json::from_str(&line?)?;
        let text = request["text"].as_str().unwrap();
        match compile(text) {
            _ if text.contains("NOJSON") => println!("oops"),
            _ if text.contains("TWICE") => println!("{0}\n{0}", r#"{"verdict": "accept"}"#),
            _ if text.contains("MAYBE") => println!(r#"{{"verdict": "maybe"}}"#),
            Ok(css) if css.matches('{').count() <= css.matches('}').count() => {
                println!(
                    "{}",
                    serde_json::json!({"verdict": "accept", "css": css, "more": 1})
                );
            }
            _ => println!(r#"{{"verdict": "reject", "error": "unclosed"}}"#),
        }
    }
    Ok(())
}

fn compile(source: &str) -> Result<String, String> {
    let word = source
        .split(|c: char| !c.is_ascii_uppercase())
        .find(|it| it.len() > 2);
    match word.unwrap_or_default() {
        "ERROR" => return Err("as asked".to_owned()),
        "WARN" => eprintln!("WARNING: as asked"),
        "HANG" => {
            leave_a_child();
            hang()
        }
        "ORPHAN" => leave_a_child(),
        "ABORT" => process::abort(),
        "PANIC" => panic!("as asked"),
        "THROW" => exit(1, "Error: as asked\n    at main (/compiler.js:1:1)\n"),
        "ASAN" => exit(
            1,
            "====\n==7==ERROR: AddressSanitizer: heap-use-after-free\n",
        ),
        "RUBY" => exit(
            1,
            "c.rb:1:in 'go': undefined method 'x' for nil (NoMethodError)\n",
        ),
        "LIE" if env::args().any(|it| it == "--embedded") => return Ok("other".to_owned()),
        "VANISH" => fs::remove_file(env::args().next().unwrap()).unwrap(),
        "MUTE" => exit(1, ""),
        "FLOOD" => loop {
            let _ = io::stdout().write_all(&[b'\n'; 4096]);
        },
        "BABBLE" => loop {
            eprintln!("{}", "x".repeat(4096));
        },
        "LOAD" => return fs::read_to_string("_other.scss").map_err(|it| it.to_string()),
        _ if source.contains("@mixin") && env::var_os("FAKE_HAS_NO_MIXINS").is_some() => {
            return Err("no mixins here".to_owned());
        }
        _ => {}
    }
    Ok(source.to_owned())
}

/// Starts a process that holds the pipes open, and notes both ids for the test to look for.
fn leave_a_child() {
    let child = Command::new(env::current_exe().unwrap())
        .arg("--sleep")
        .spawn();
    if let (Ok(child), Some(path)) = (child, env::var_os("FAKE_PIDS")) {
        let mut file = fs::File::options()
            .create(true)
            .append(true)
            .open(path)
            .unwrap();
        file.write_all(format!("{} {}\n", process::id(), child.id()).as_bytes())
            .unwrap();
    }
}

/// Ends by itself in the end, so that a failing test leaves nothing for long.
fn hang() -> ! {
    thread::sleep(std::time::Duration::from_secs(120));
    process::exit(0)
}

fn exit(status: i32, message: &str) -> ! {
    eprint!("{message}");
    process::exit(status)
}

fn serve() -> io::Result<()> {
    let mut stdin = io::stdin().lock();
    match env::var("FAKE_START").as_deref() {
        Ok("banner") => println!("Welcome to the fake compiler, which has much to say for itself."),
        Ok(_) => send(0, &noted(1, "no licence"))?,
        Err(_) => {}
    }
    loop {
        let mut header = vec![0x80];
        while header[header.len() - 1] >= 0x80 {
            let mut byte = [0];
            stdin.read_exact(&mut byte)?;
            header.extend(byte);
        }
        let mut packet = vec![0; prost::decode_length_delimiter(&header[1..])?];
        stdin.read_exact(&mut packet)?;
        let mut packet = &packet[..];
        let mut id = prost::decode_length_delimiter(&mut packet)?;
        let mut answer = Envelope::default();
        match Inbound::decode(packet)?.compile.and_then(|it| it.string) {
            None => answer.version = Some(()),
            Some(StringInput { source }) => {
                id += usize::from(source.contains("MISADDRESS"));
                if source.contains("UNFORMATTED") {
                    send(id, &noted(3, "take care"))?;
                }
                let holding = |text| {
                    Some(Box::new(Envelope {
                        text,
                        ..Envelope::default()
                    }))
                };
                let response = answer.inner.insert(Box::default());
                match compile(&source) {
                    Ok(css) => response.inner = holding(css),
                    Err(message) => response.failure = holding(message),
                }
            }
        }
        send(id, &answer.encode_to_vec())?;
    }
}

/// A `ProtocolError` in field 1, or a `LogEvent` in field 3, with nothing but its message.
fn noted(field: u8, message: &str) -> Vec<u8> {
    let length = message.len() as u8;
    [
        &[field << 3 | 2, length + 2, 3 << 3 | 2, length],
        message.as_bytes(),
    ]
    .concat()
}

fn send(id: usize, message: &[u8]) -> io::Result<()> {
    let (mut framed, mut packet) = (Vec::new(), Vec::new());
    prost::encode_length_delimiter(id, &mut packet)?;
    packet.extend(message);
    prost::encode_length_delimiter(packet.len(), &mut framed)?;
    io::stdout().write_all(&[framed, packet].concat())?;
    io::stdout().flush()
}
