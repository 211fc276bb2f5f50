//! `pixelstep test`. What needs a compiler or Python runs with `cargo test -- --ignored`.

use serde_json::{Value, json};

use crate::support::program::{Folder, assert_refused};

/// The body of a right line in C, which calls `PLOT(x, y)`.
const LINE: &str = "
    int dx = abs(x2 - x1), dy = abs(y2 - y1), n = dx > dy ? dx : dy, k;
    for (k = 0; k <= n; k++) {
        int along = n ? (2 * dx * k + n) / (2 * n) : 0, up = n ? (2 * dy * k + n) / (2 * n) : 0;
        PLOT(x2 < x1 ? x1 - along : x1 + along, y2 < y1 ? y1 - up : y1 + up);
    }";

const PYTHON_LINE: &str = "
def pixels(x1, y1, x2, y2):
    n = max(abs(x2 - x1), abs(y2 - y1), 1)
    for k in range(n + 1):
        yield round(x1 + (x2 - x1) * k / n), round(y1 + (y2 - y1) * k / n)
";

fn report(name: &str, source: &str, arguments: &str) -> Value {
    let folder = Folder::new();
    folder.write(name, source);
    let line = format!("test {} --format json", arguments.replace("FILE", &format!("\"{name}\"")));
    // An interpreter may be installed under the user's home.
    let output = folder
        .command(&line)
        .envs(std::env::var("HOME").map(|home| ("HOME", home)))
        .output()
        .unwrap();
    let report = serde_json::from_slice::<Value>(&output.stdout).unwrap()[0].take();
    let status =
        ["correct", "wrong", "unusable"].iter().position(|&verdict| report["verdict"] == verdict);
    assert_eq!(output.status.code(), status.map(|status| status as i32), "{report:#}");
    assert_eq!(folder.file_count(), 1);
    report
}

fn c_function(before: &str) -> String {
    format!(
        "#include <graphics.h>\n#define PLOT(x, y) putpixel(x, y, RED)\nvoid line(int x1, int y1, int x2, int y2) {{ {before} {LINE} }}\n"
    )
}

#[test]
fn what_cannot_be_tested_is_refused() {
    assert_refused("test flood-fill lab.c", &["flood-fill cannot be tested", "bresenham"]);
    assert_refused("test dda", &["no program"]);
    assert_refused("test dda lab.c --arguments x1,y1,x2", &["y2 is missing"]);
    assert_refused("test dda lab.c --arguments x1,y1,x2,z", &["\"z\""]);
    assert!(report("Lab.java", "", "dda FILE")["message"].as_str().unwrap().contains("--run"));
    assert!(
        report("a.c", "", "dda --run no-such-program")["message"]
            .as_str()
            .unwrap()
            .contains("Cannot start")
    );
}

#[test]
fn a_missing_compiler_is_named() {
    let folder = Folder::new();
    folder.write("lab.c", "");
    folder.write("lab.py", "");
    let output =
        folder.command("test dda lab.c lab.py").env("PATH", folder.path("none")).output().unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    assert!(text.contains("No compiler was found") && text.contains("Python 3.9"), "{text}");
}

#[test]
#[ignore = "needs a C++ compiler"]
fn programs_in_c_are_right_however_they_take_their_numbers() {
    let turbo = format!(
        "#include <IOSTREAM.H>\n#include <conio.h>\n#include <graphics.h>\n#include <math.h>\n\
         #define PLOT(x, y) putpixel(320 + (x), 240 - (y), 4)\nint x1, y1, x2, y2;\n\
         void main() {{ clrscr(); cout << \"x1?\"; cin >> x1 >> x2 >> y1 >> y2; {LINE} getch(); }}\r\n\u{1a}"
    );
    let glut = format!(
        "#include <gl\\glut.h>\n#define PLOT(x, y) glVertex2f((x) / 250.0, (y) / 250.0)\n\
         typedef struct {{ int x, y; }} Point;\n\
         void draw(Point a, Point b) {{ int x1 = a.x, y1 = a.y, x2 = b.x, y2 = b.y; glColor3f(1, 0, 0); glBegin(GL_POINTS); {LINE} glEnd(); }}"
    );
    let method = format!(
        "#define PLOT(x, y) printf(\"%d %d\\n\", x, y)\nclass Lab {{ public: void go(int x1, int y1, int x2, int y2) {{ {LINE} }} }};"
    );
    let fixed = format!(
        "#include <graphics.h>\n#define PLOT(x, y) putpixel(x, y, 1)\nmain() {{ int x1 = 5, y1 = 9, x2 = 40, y2 = 20; {LINE} }}"
    );
    for (name, source, called) in [
        ("$(a b); lab.c", c_function(""), "line(x1, y1, x2, y2)"),
        ("LAB.C", turbo, "the program, typing x1, x2, y1, y2"),
        ("glut.c", glut, "draw(x1, y1, x2, y2)"),
        ("class.cpp", method, "Lab::go(x1, y1, x2, y2)"),
        ("fixed.c", fixed, "the program"),
    ] {
        let report = report(name, &source, "bresenham FILE");
        assert_eq!(
            (&report["verdict"], &report["called"]),
            (&json!("correct"), &json!(called)),
            "{report:#}"
        );
    }
}

#[test]
#[ignore = "needs a C compiler"]
fn a_crash_a_loop_a_flood_and_a_fault_in_the_source_are_findings() {
    for (fault, kind) in [
        ("*(volatile int *)0 = 1;", "crash"),
        ("for (;;) *(volatile char *)malloc(1 << 28) = 1;", "crash"),
        ("for (;;);", "endless"),
        ("for (;;) puts(\"again\");", "endless"),
    ] {
        let report = report(
            "lab.c",
            &c_function(&format!("if (x1 == x2 && y1 < y2) {{ {fault} }}")),
            "bresenham FILE",
        );
        let failure = &report["failures"][0];
        assert_eq!(
            (&failure["kind"], &failure["problem"]),
            (&json!(kind), &json!("bresenham --from 20,20 --to 20,21")),
            "{report:#}"
        );
    }
    let message = report("lab.c", &c_function("int = ;"), "bresenham FILE")["message"].take();
    assert!(message.as_str().unwrap().starts_with("It does not build: line 3:"), "{message}");
}

#[test]
#[ignore = "needs a C compiler"]
fn the_user_may_name_the_function_the_order_and_the_input() {
    let source = c_function("")
        + "void odd(int a, int b, int c, int d, int e) { if (a == 7) line(e, d, c, b); }";
    let named = report(
        "lab.c",
        &source,
        "dda --from 3,4 --to 9,6 FILE --function odd --arguments 7,y2,x2,y1,x1",
    );
    assert_eq!(
        (&named["verdict"], &named["tried"], &named["called"]),
        (&json!("correct"), &json!(1), &json!("odd(7, y2, x2, y1, x1)"))
    );
    assert!(
        report("lab.c", &source, "dda FILE --function lien")["message"]
            .as_str()
            .unwrap()
            .contains("did you mean \"line\"")
    );
    assert_eq!(report("lab.c", &source, "bresenham --tie straight FILE")["verdict"], "wrong");
}

#[test]
#[ignore = "needs Python"]
fn programs_in_python_are_right_with_every_library() {
    let typed = "x1, y1, x2, y2 = map(int, input('Ends: ').split(','))\n";
    for (head, plot, tail) in [
        (
            "from OpenGL.GL import *\nfrom OpenGL.GLUT import *",
            "glBegin(GL_POINTS); glVertex2f(x, y); glEnd()",
            "glutMainLoop()",
        ),
        (
            "import pygame\nscreen = pygame.display.set_mode((9, 9))",
            "screen.set_at((x, 99 - y), 'red')",
            "while True: pygame.event.get()",
        ),
        ("import turtle as t", "t.goto(10 * x, 10 * y); t.dot()", "t.done()"),
        ("from matplotlib import pyplot as plt", "plt.plot(x, y, 'o')", "plt.show()"),
        ("import glfw", "print('Point:', x, y)", "while not glfw.window_should_close(0): pass"),
    ] {
        let source = format!(
            "{head}\n{typed}{}for x, y in pixels():\n    {plot}\n{tail}\n",
            PYTHON_LINE.replace("x1, y1, x2, y2", "")
        );
        let report = report("lab.py", &source, "dda FILE");
        assert_eq!(
            (&report["verdict"], &report["called"]),
            (&json!("correct"), &json!("the program, typing x1, y1, x2, y2")),
            "{source}{report:#}"
        );
    }
    let failure =
        report("lab.py", &PYTHON_LINE.replace(", 1)", ")"), "dda FILE")["failures"][0].take();
    assert!(
        failure["cause"]
            .as_str()
            .unwrap()
            .contains("ZeroDivisionError: division by zero, on line 5"),
        "{failure:#}"
    );
    assert_eq!(report("lab.py", "print 1", "dda FILE")["verdict"], "unusable");
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "needs Python"]
fn any_command_can_be_tested_and_leaves_no_process() {
    let marker = format!("77.{}", std::process::id());
    let source = format!(
        "import subprocess\nsubprocess.Popen(['sleep', '{marker}'])\n{PYTHON_LINE}\nfor x, y in pixels(*[int(input()) for _ in range(4)]): print(x, y)"
    );
    assert_eq!(
        report("any.txt", &source, "dda --from 1,1 --to 8,3 --run \"python3 any.txt\"")["verdict"],
        "correct"
    );
    let commands = std::fs::read_dir("/proc")
        .unwrap()
        .flatten()
        .filter_map(|entry| std::fs::read_to_string(entry.path().join("cmdline")).ok());
    assert_eq!(commands.filter(|command| command.contains(&marker)).count(), 0);
}

#[test]
#[ignore = "needs a C compiler and Python"]
fn our_own_listings_are_right() {
    for id in [
        "dda",
        "bresenham",
        "bresenham --form error",
        "midpoint-line",
        "midpoint-circle",
        "bresenham-circle",
        "midpoint-ellipse",
    ] {
        for (language, name) in [("c", "own.c"), ("python", "own.py")] {
            let source =
                crate::support::program::output(&format!("code {id} --language {language}"));
            let report = report(name, &source, &format!("{id} FILE --strict"));
            assert!(
                report["verdict"] == "correct" && report["tried"].as_u64() > Some(60),
                "{id} in {language}: {report:#}"
            );
        }
    }
}
