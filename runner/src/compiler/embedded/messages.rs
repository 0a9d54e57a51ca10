//! The messages and fields of the Embedded Sass protocol that a plain compilation needs.
//!
//! A `oneof` is written as optional fields, which is the same on the wire.

use prost::Message;

#[derive(Message)]
pub(super) struct Inbound {
    #[prost(message, optional, tag = "2")]
    pub compile: Option<CompileRequest>,
    #[prost(message, optional, tag = "7")]
    pub version: Option<()>,
}

#[derive(Message)]
pub(super) struct CompileRequest {
    #[prost(message, optional, tag = "2")]
    pub string: Option<StringInput>,
    #[prost(string, optional, tag = "3")]
    pub path: Option<String>,
    #[prost(int32, tag = "4")]
    pub style: i32,
    #[prost(message, repeated, tag = "6")]
    pub importers: Vec<Importer>,
    #[prost(bool, tag = "9")]
    pub alert_ascii: bool,
    #[prost(bool, tag = "10")]
    pub verbose: bool,
    #[prost(bool, tag = "13")]
    pub charset: bool,
}

#[derive(Message)]
pub(super) struct StringInput {
    #[prost(string, tag = "1")]
    pub source: String,
    #[prost(string, tag = "2")]
    pub url: String,
    #[prost(int32, tag = "3")]
    pub syntax: i32,
    #[prost(message, optional, tag = "4")]
    pub importer: Option<Importer>,
}

#[derive(Message)]
pub(super) struct Importer {
    #[prost(string, tag = "1")]
    pub path: String,
}

#[derive(Message)]
pub(super) struct Outbound {
    #[prost(message, optional, tag = "1")]
    pub error: Option<ProtocolError>,
    #[prost(message, optional, tag = "2")]
    pub compiled: Option<CompileResponse>,
    #[prost(message, optional, tag = "3")]
    pub log: Option<LogEvent>,
    #[prost(message, optional, tag = "8")]
    pub version: Option<VersionResponse>,
}

#[derive(Message)]
pub(super) struct ProtocolError {
    #[prost(string, tag = "3")]
    pub message: String,
}

#[derive(Message)]
pub(super) struct CompileResponse {
    #[prost(message, optional, tag = "2")]
    pub success: Option<CompileSuccess>,
    #[prost(message, optional, tag = "3")]
    pub failure: Option<CompileFailure>,
}

#[derive(Message)]
pub(super) struct CompileSuccess {
    #[prost(string, tag = "1")]
    pub css: String,
}

#[derive(Message)]
pub(super) struct CompileFailure {
    #[prost(string, tag = "1")]
    pub message: String,
    #[prost(string, tag = "4")]
    pub formatted: String,
}

#[derive(Message)]
pub(super) struct LogEvent {
    #[prost(int32, tag = "2")]
    pub kind: i32,
    #[prost(string, tag = "3")]
    pub message: String,
    #[prost(string, optional, tag = "7")]
    pub deprecation: Option<String>,
    #[prost(string, tag = "6")]
    pub formatted: String,
}

#[derive(Message)]
pub(super) struct VersionResponse {
    #[prost(string, tag = "3")]
    pub implementation_version: String,
    #[prost(string, tag = "4")]
    pub implementation_name: String,
}

impl LogEvent {
    /// As a command would print it. A compiler need not format it for us.
    pub fn text(self) -> String {
        let label = match (self.kind, self.deprecation) {
            _ if !self.formatted.is_empty() => return self.formatted,
            (1, Some(id)) => format!("DEPRECATION WARNING [{id}]"),
            (1, None) => "DEPRECATION WARNING".to_owned(),
            (2, _) => "DEBUG".to_owned(),
            _ => "WARNING".to_owned(),
        };
        format!("{label}: {}\n", self.message)
    }
}

/// A packet: its length and the compilation's id as varints, then the message.
pub(super) fn encode(id: u32, message: &Inbound) -> Vec<u8> {
    let id_length = prost::length_delimiter_len(id as usize);
    let mut packet = Vec::new();
    prost::encoding::encode_varint((id_length + message.encoded_len()) as u64, &mut packet);
    prost::encoding::encode_varint(id.into(), &mut packet);
    packet.extend(message.encode_to_vec());
    packet
}

/// Takes the first packet off `buffer`, if all of it is there.
pub(super) fn decode(
    buffer: &mut Vec<u8>,
) -> Result<Option<(usize, Outbound)>, prost::DecodeError> {
    let is_cut_short = buffer.len() < 10 && buffer.iter().all(|byte| byte & 0x80 != 0);
    if is_cut_short {
        return Ok(None);
    }
    let mut rest = &buffer[..];
    let length = prost::decode_length_delimiter(&mut rest)?;
    let Some((mut packet, rest)) = rest.split_at_checked(length) else {
        return Ok(None);
    };
    let id = prost::decode_length_delimiter(&mut packet)?;
    let message = Outbound::decode(packet)?;
    buffer.drain(..buffer.len() - rest.len());
    Ok(Some((id, message)))
}
