//! The files that only a human can mark.

const BY_EXTENSION: [(&str, &str); 6] = [
    ("a PDF", "pdf"),
    ("a picture", "jpg jpeg png heic heif gif webp bmp tif tiff svg"),
    ("a document", "doc docx odt rtf pages ppt pptx odp one numbers"),
    ("a program", "c cc cpp cxx h hpp py pyw ipynb java js rs cs m sh bat exe jar class"),
    ("an archive other than zip", "rar 7z tar gz tgz bz2 xz"),
    ("a recording", "mp4 mov mkv webm mp3 m4a"),
];
const BY_START: [(&str, &[u8]); 3] =
    [("a PDF", b"%PDF"), ("a picture", b"\xff\xd8\xff"), ("a picture", b"\x89PNG")];

/// What the file is, if it holds no table that can be read.
pub(super) fn other_than_table(name: &str, bytes: &[u8]) -> Option<&'static str> {
    let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
    let has = |list: &str| list.split(' ').any(|known| known.eq_ignore_ascii_case(extension));
    let by_name = BY_EXTENSION.iter().find(|(_, list)| has(list)).map(|(kind, _)| *kind);
    by_name.or_else(|| BY_START.iter().find(|(_, start)| bytes.starts_with(start)).map(|it| it.0))
}

pub(super) fn may_hold_tables(name: &str) -> bool {
    other_than_table(name, &[]).is_none()
}
