//! From a fuzzer's bytes to text that gets past the repertoire.

/// The first byte chooses a script. Each later one is ASCII, or a code point of that script's block.
/// With a fourth choice the bytes are read as UTF-8.
pub fn text(bytes: &[u8]) -> String {
    let [choice, rest @ ..] = bytes else { return String::new() };
    let Some(block) = [0x0900, 0x0A00, 0x0A80].get(usize::from(choice % 4)) else {
        return String::from_utf8_lossy(rest).into_owned();
    };
    let character = |&byte: &u8| match byte {
        0xFD => Some('ʼ'),
        0xFE => Some('\u{200D}'),
        0xFF => Some('。'),
        0x80.. => char::from_u32(block + u32::from(byte - 0x80)),
        _ => Some(char::from(byte)),
    };
    rest.iter().filter_map(character).collect()
}
