//! The window.
pub(crate) fn open(_: crate::cli::Opening) -> Result<(), String> {
    Err("the window is not built yet".to_owned())
}
