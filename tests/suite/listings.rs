//! `pixelstep code`. The programs are built and run by the tests of `export::listing`.

use crate::support::program::{Folder, assert_refused, output};

#[test]
fn the_program_follows_the_problem_its_conventions_and_the_notation() {
    let text = output(
        "code bresenham --from 1,-2 --to 8,5 --tie straight --language python --notation p=d,first=1",
    );
    for line in ["def bresenham(x1, y1, xe, ye):", "if d <= 0:", "bresenham(1, -2, 8, 5)"] {
        assert!(text.lines().any(|own| own.trim() == line), "{line} in {text}");
    }
    assert!(output("code bresenham --form error --language c").contains("int e2 = 2 * err;"));
    assert!(output("code midpoint-circle --octant right --language c").contains("x = r, y = 0;"));
}

#[test]
fn a_files_extension_tells_the_language() {
    let folder = Folder::new();
    assert_eq!(folder.output("code dda -o line.py"), "");
    assert_eq!(folder.read("line.py"), output("code dda --language python"));
    folder.assert_refused("code dda --language c -o other.py", &["writes .c", "-o other.c"]);
    assert_eq!(folder.file_count(), 1);
}

#[test]
fn what_has_no_program_is_refused() {
    assert_refused("code gamma --language c", &["gamma has no listing", "bresenham", "wu-line"]);
    assert_refused("code dda", &["--language c"]);
    assert_refused("code dda --language java", &["java", "python"]);
    assert_refused("code flood-fill --size 3,3 --seed 5,5 --language c", &["off the canvas"]);
}
