//! The shape of the source: which folder may use which.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::program::lines;

/// Each may use only those before it.
const LAYERS: [&str; 11] = [
    "geometry",
    "algorithms",
    "trace",
    "problem",
    "catalog",
    "figure",
    "files",
    "export",
    "teach",
    "cli",
    "app",
];

/// The same inside `app`. The folders of one floor may use those before them on it.
const FLOORS: [&str; 8] =
    ["platform", "look", "state", "grid", "panels", "dialogs", "modes", "shell"];

fn src() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path())
}

/// The Rust files under a folder, without their tests and comments.
fn sources(folder: &Path) -> Vec<(PathBuf, String)> {
    let mut found = Vec::new();
    for path in entries(folder).filter(|path| path.file_stem().is_some_and(|stem| stem != "tests"))
    {
        if path.is_dir() {
            found.extend(sources(&path));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = fs::read_to_string(&path).unwrap();
            let code = text.lines().take_while(|line| *line != "mod tests {");
            let code: Vec<&str> = code.filter(|line| !line.trim().starts_with("//")).collect();
            found.push((path, code.join("\n")));
        }
    }
    found
}

/// The name after each `prefix`, or each of the names in `prefix{a::b, c}`.
fn modules_used<'a>(code: &'a str, prefix: &str) -> Vec<&'a str> {
    fn name(path: &str) -> &str {
        path.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
    }
    let mut used = Vec::new();
    for (at, prefix) in code.match_indices(prefix) {
        let path = &code[at + prefix.len()..];
        used.push(name(path));
        let mut depth = 0;
        for (index, character) in path.char_indices() {
            depth += i32::from(character == '{') - i32::from(character == '}');
            match (depth, character) {
                (..=0, _) => break,
                (1, '{' | ',') => used.push(name(&path[index + 1..])),
                _ => {}
            }
        }
    }
    used.retain(|name| !name.is_empty());
    used
}

#[test]
fn paths_are_found_in_groups_too() {
    let code = "use crate::{trace::{Cell, Row}, cli}; pub(crate) fn f() { crate::app::open(a, b) }";
    assert_eq!(modules_used(code, "crate::"), ["trace", "cli", "app"]);
}

#[test]
fn each_folder_uses_only_those_before_it() {
    for folder in entries(&src()).filter(|path| path.is_dir()) {
        let rank = LAYERS.iter().position(|layer| folder.ends_with(layer));
        let rank = rank.unwrap_or_else(|| panic!("{} has no place in LAYERS", folder.display()));
        for (path, code) in sources(&folder) {
            for used in modules_used(&code, "crate::") {
                let is_allowed =
                    LAYERS[..=rank].contains(&used) && (used != "cli" || LAYERS[rank] == used);
                assert!(is_allowed, "{} uses {used}", path.display());
            }
        }
    }
}

#[test]
fn each_floor_of_the_window_uses_only_those_before_it() {
    let app = src().join("app");
    for folder in entries(&app).filter(|path| path.is_dir() && !path.ends_with("tests")) {
        let rank = FLOORS.iter().position(|floor| folder.ends_with(floor));
        let rank = rank.unwrap_or_else(|| panic!("{} has no place in FLOORS", folder.display()));
        for (path, code) in sources(&folder) {
            let depth = path.strip_prefix(&app).unwrap().iter().count()
                - usize::from(path.ends_with("mod.rs"));
            let relative = "super::".repeat(depth);
            for used in
                [modules_used(&code, "crate::app::"), modules_used(&code, &relative)].concat()
            {
                assert!(FLOORS[..=rank].contains(&used), "{} uses {used}", path.display());
            }
        }
    }
}

#[test]
fn only_the_platform_has_threads_and_files() {
    for (path, code) in sources(&src().join("app")) {
        // The other one opens the native window.
        if !["app/platform", "app/shell/launch.rs"]
            .iter()
            .any(|part| path.starts_with(src().join(part)))
        {
            let machine = [
                "thread::",
                "fs::",
                "dirs::",
                "rfd::",
                "Instant",
                "LocalDisk",
                "files::replace",
                "files::read",
                ".exists()",
                ".is_dir()",
            ];
            assert_eq!(
                machine.into_iter().find(|word| code.contains(word)),
                None,
                "{}",
                path.display()
            );
        }
    }
}

#[test]
fn each_file_of_the_book_fits_on_two_slides() {
    for (path, _) in sources(&src().join("algorithms")) {
        assert!(fs::read_to_string(&path).unwrap().lines().count() <= 150, "{}", path.display());
    }
}

#[test]
fn each_story_stands_beside_its_declaration_at_the_path_of_its_function() {
    let (book, catalog) = (src().join("algorithms"), src().join("catalog"));
    let stories = sources(&catalog).into_iter().filter(|(_, code)| code.contains("Story for "));
    // Flood fill and boundary fill share this one.
    for (path, _) in stories.filter(|(path, _)| !path.ends_with("seed_fill/story.rs")) {
        let function = book.join(path.parent().unwrap().strip_prefix(&catalog).unwrap());
        assert!(
            path.ends_with("story.rs") && function.with_extension("rs").exists(),
            "{}",
            path.display()
        );
    }
}

#[test]
fn only_the_window_knows_its_toolkit() {
    for (path, code) in sources(&src()) {
        let mentions = code.contains("egui") || code.contains("eframe");
        assert!(!mentions || path.starts_with(src().join("app")), "{}", path.display());
    }
}

/// Help may mention an algorithm, but no string may be an id or a problem.
#[test]
fn the_command_line_and_the_window_name_no_algorithm() {
    let listed = lines("list");
    for (path, code) in ["cli", "app"].iter().flat_map(|layer| sources(&src().join(layer))) {
        for id in listed.iter().filter_map(|line| line.split(' ').next()) {
            let is_named =
                code.contains(&format!("\"{id}\"")) || code.contains(&format!("\"{id} --"));
            assert!(!is_named, "{} names {id}", path.display());
        }
    }
}

/// Columns are known by their roles. Only the words that students write for them are data.
#[test]
fn only_the_catalog_matches_on_the_id_of_a_column() {
    let mut ids = std::collections::BTreeSet::new();
    for algorithm in lines("list").iter().filter_map(|line| line.split(' ').next()) {
        ids.extend(crate::support::run(algorithm).columns().map(str::to_owned));
    }
    assert!(ids.contains("p") && ids.contains("action"), "{ids:?}");
    let uses = ["== @", "!= @", "@ =>", "@ |", "[@", "@]", ".get(@)", ".contains(&@)"];
    for (path, code) in sources(&src()) {
        // The first two come before there are columns. The last six name LaTeX's commands, a symbol,
        // the channels of a program, its variables, and the titles of problems and of files.
        let mut exempt = [
            "geometry",
            "algorithms",
            "catalog",
            "teach/check/headings.rs",
            "teach/check/cell/plain.rs",
            "trace/symbols.rs",
            "teach/lab/output.rs",
            "teach/lab/doors.rs",
            "teach/check/split/parts.rs",
            "teach/grade/names.rs",
        ]
        .iter();
        if exempt.any(|part| path.starts_with(src().join(part))) {
            continue;
        }
        for used in ids.iter().flat_map(|id| uses.map(|form| form.replace('@', &format!("{id:?}"))))
        {
            assert!(!code.contains(&used), "{} has {used}", path.display());
        }
    }
}
