//! The output shown in the manual is what the program prints.

use crate::support::program::output;

#[test]
fn the_examples_of_conventions_are_true() {
    let page = include_str!("../../docs/conventions.md").replace("\r\n", "\n");
    let blocks = page.split("```console\n").skip(1).filter_map(|rest| rest.split("```").next());
    let examples: Vec<&str> =
        blocks.flat_map(|block| block.split("$ pixelstep ").skip(1)).collect();
    assert!(examples.len() >= 10);
    for example in examples {
        let (command, printed) = example.split_once('\n').unwrap();
        assert_eq!(output(command), printed, "{command}");
    }
}
