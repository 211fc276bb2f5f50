//! `pixelstep completions`.

use crate::support::program::*;

#[test]
fn every_shell_is_told_of_every_algorithm() {
    let listed = lines("list");
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = output(&format!("completions {shell}"));
        for id in listed.iter().filter_map(|line| line.split(' ').next()) {
            assert!(script.contains(id), "{shell}: {id}");
        }
    }
    assert_refused("completions dos", &["dos", "bash"]);
}

#[cfg(target_os = "linux")]
#[test]
fn bash_completes_algorithms_options_and_choices() {
    let folder = Folder::new();
    folder.write("script", output("completions bash"));
    let complete = |words: &str| {
        let ask = r#"source "$0"; COMP_WORDS=(pixelstep "$@"); COMP_CWORD=$#
            _pixelstep pixelstep "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo -n "${COMPREPLY[*]}""#;
        let mut bash = std::process::Command::new("bash");
        text(
            bash.args(["-c", ask])
                .arg(folder.path("script"))
                .args(words.split(' '))
                .output()
                .unwrap()
                .stdout,
        )
    };
    assert_eq!(complete("ta"), "table");
    assert_eq!(complete("list midpoint-el"), "midpoint-ellipse");
    assert_eq!(complete("draw midpoint-el"), "midpoint-ellipse");
    assert_eq!(complete("table midpoint-circle --rad"), "--radius");
    assert_eq!(complete("table bresenham --from 0,0 --tie st"), "straight");
    assert_eq!(complete("table bresenham --format x"), "xlsx");
}
