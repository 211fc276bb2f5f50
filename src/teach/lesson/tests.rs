use super::*;
use crate::catalog::{ALL, parse};
use crate::geometry::font::Glyph;
use crate::geometry::{Bounds, Pixel};
use crate::trace::{Symbols, markup};

const VERSION_1: &str = include_str!("../../../tests/fixtures/lesson-v1.toml");

fn slides(lesson: &Lesson) -> Vec<&Slide> {
    lesson
        .pages
        .iter()
        .filter_map(|page| if let Page::Slide(slide) = page { Some(&**slide) } else { None })
        .collect()
}

#[test]
fn version_1_opens_whole() {
    let lesson = Lesson::read(VERSION_1).unwrap();
    let expected = Slide {
        title: "Two rules".to_owned(),
        problem: parse("bresenham --from 0,0 --to 8,4").unwrap(),
        compare: parse("bresenham --from 0,0 --to 8,4 --tie straight").ok(),
        overlaid: false,
        step: 1,
        until: Some(3),
        play: true,
        ask: true,
        columns: vec!["k".to_owned(), "p".to_owned()],
        y_down: true,
        look: Look::default(),
        notes: "Which is nearer?\n\nNeither.".to_owned(),
    };
    assert_eq!(
        (lesson.title.as_str(), slides(&lesson).len(), slides(&lesson)[0]),
        ("Ties", 2, &expected)
    );
    assert_eq!(lesson.to_toml(), VERSION_1, "saving keeps the layout and the comments");
}

#[test]
fn version_2_opens_whole() {
    let text = include_str!("../../../tests/fixtures/lesson-v2.toml");
    let lesson = Lesson::read(text).unwrap();
    let notes = "- **Ties**, where p_k = 0\n- x_{k+1}".to_owned();
    assert_eq!(lesson.pages[0], Page::Text { title: "Today".to_owned(), notes });
    let expected = Look {
        panels: Panel::ALL[1..].to_vec(),
        side: Some("active"),
        zoom: Some(Bounds::between(Pixel::new(1, -4), Pixel::new(8, 2))),
        symbols: Some(Symbols { decision: Some('d'), writes_dx: true, counts_from_one: true }),
        has_fractions: true,
        is_practice: true,
    };
    assert_eq!((&slides(&lesson)[0].look, lesson.to_toml().as_str()), (&expected, text));
    let rewritten =
        Lesson { pages: lesson.pages.clone(), title: lesson.title.clone(), ..Lesson::default() };
    assert_eq!(Lesson::read(&rewritten.to_toml()).unwrap(), lesson);
}

#[test]
fn notes_of_version_1_read_the_same_once_the_lesson_has_become_version_2() {
    let text = "version = 1\n\n[[slide]]\nproblem = 'dda'\nnotes = '- x_next is **'\n";
    let mut lesson = Lesson::read(text).unwrap();
    assert_eq!(lesson.to_toml(), text);
    lesson.pages.push(Page::Text { title: String::new(), notes: String::new() });
    let saved = Lesson::read(&lesson.to_toml()).unwrap();
    let [block] = &notes::blocks(saved.pages[0].notes())[..] else { panic!() };
    assert_eq!((markup::plain(&block.markup).as_str(), &saved), ("- x_next is **", &lesson));
}

#[test]
fn any_text_comes_back_from_a_save() {
    let mut lesson = Lesson::read(VERSION_1).unwrap();
    for text in
        ["", "\"\"\" ''' \\", "a\n[[slide]]\nproblem = 'dda'\n", "Übung\t# pₖ \u{7}", "\nfirst"]
    {
        let Page::Slide(slide) = &mut lesson.pages[0] else { unreachable!() };
        (slide.notes, slide.title, lesson.title) =
            (text.to_owned(), text.to_owned(), text.to_owned());
        assert_eq!(Lesson::read(&lesson.to_toml()).unwrap(), lesson, "{text:?}");
    }
}

#[test]
fn a_mistake_names_its_slide_and_line_and_spares_the_others() {
    for (broken, line, words) in [
        ("[[slide]]\ntitle = 'a'\nproblem = 'dda --from 1'", 6, "--from"),
        ("[[slide]]\nproblem = 'dda'\ntitle = \"open", 6, "string"),
        ("[[slide]]\nproblem = 'dda'\nnotes = \"\"\"open", 6, "string"),
        ("[[slide]]\ntitle = 'a'", 4, "problem"),
        ("[[slide]]\nproblem = 'dda'\nasks = true", 6, "asks"),
        ("[[slide]]\nproblem = 'dda'\nstep = -1", 6, "step's number"),
        ("[[slide]]\nproblem = 'dda'\nuntil = 99", 6, "0 to 10"),
        ("[[slide]]\nproblem = 'dda'\nstep = 3\nuntil = 2", 7, "before step 3"),
        ("[[slide]]\nproblem = 'dda'\ncolumns = ['p']", 6, "no column \"p\""),
        ("[[slide]]\nproblem = 'flood-fill --size 2,2 --seed 5,5'", 5, "off the canvas"),
        ("[[slide]]\nproblem = 'flood-fill --picture @Cargo.toml --seed 0,0'", 5, "'@'"),
        ("[[slide]]\nproblem = 'dda'\nshow = ['cod']", 4, "did you mean \"code\""),
        ("[[slide]]\nproblem = 'dda'\nzoom = '1,2'", 4, "two corners"),
        ("[[slide]]\nproblem = 'gamma'\npractice = true", 4, "no exercise"),
        ("[[slides]]\nproblem = 'dda'", 4, "[[slide]]"),
        ("[slide]\nproblem = 'dda'", 4, "[[slide]]"),
    ] {
        let text = format!(
            "version = 1\n[[slide]]\nproblem = 'dda'\n{broken}\n[[slide]]\nproblem = 'bresenham'\n"
        );
        let lesson = Lesson::read(&text).unwrap();
        let [mistake] = &lesson.mistakes()[..] else { panic!("{broken}: {:?}", lesson.mistakes()) };
        // An unclosed string is found only at the end of its slide.
        let lines = [line, line + 1].map(|line| format!("Slide 2, line {line}:"));
        assert!(
            mistake.starts_with(&lines[0])
                || broken.contains("\"\"\"") && mistake.starts_with(&lines[1]),
            "{mistake}"
        );
        assert!(mistake.contains(words), "{mistake}");
        assert_eq!(slides(&lesson).len(), 2);
        assert!(lesson.to_toml().contains(broken), "saving keeps the broken slide");
    }
}

#[test]
fn a_mistake_before_the_slides_spares_them_too() {
    let lesson = Lesson::read("version = 1\ntitle = Lines\n[[slide]]\nproblem = 'dda'").unwrap();
    assert!(lesson.mistakes()[0].starts_with("Line 2:"));
    assert_eq!(slides(&lesson).len(), 1);
    assert!(lesson.to_toml().contains("# title = Lines"));
}

#[test]
fn slides_may_be_an_inline_array() {
    let lesson =
        Lesson::read("version = 1\nslide = [{ problem = 'dda' }, { problem = 'bresenham' }]")
            .unwrap();
    assert_eq!(slides(&lesson).len(), 2);
}

#[test]
fn another_version_is_refused_by_name() {
    for (text, words) in [
        ("version = 7\nnew = 1", "version 7"),
        ("version = '1'", "should be 1"),
        ("", "version = 2"),
    ] {
        assert!(Lesson::read(text).unwrap_err().to_string().contains(words), "{text}");
    }
}

#[test]
fn the_built_in_lessons_teach_every_algorithm_and_ask_before_they_answer() {
    let lessons: Vec<Lesson> = BUILT_IN.iter().map(|text| Lesson::read(text).unwrap()).collect();
    for lesson in &lessons {
        assert_eq!(lesson.mistakes(), Vec::<String>::new(), "{}", lesson.title);
    }
    let all: Vec<&Slide> = lessons.iter().flat_map(slides).collect();
    for algorithm in ALL {
        assert!(
            all.iter()
                .flat_map(|slide| slide.compare.iter().chain([&slide.problem]))
                .any(|problem| problem.algorithm == *algorithm),
            "{}",
            algorithm.id
        );
    }
    for slide in all
        .into_iter()
        .filter(|slide| !slide.look.shows(Panel::Derivation) && !slide.look.is_practice)
    {
        let (question, answer) = slide.notes.trim().split_once("\n\n").unwrap();
        assert!(question.ends_with('?') && answer.ends_with('.'), "{}", slide.title);
        assert!(
            slide.notes.chars().all(|c| c == '\n' || Glyph::find(c, false).is_some()),
            "{}",
            slide.title
        );
    }
}

#[test]
fn equal_slides_keep_their_own_comments() {
    let slide = |remark| format!("\n[[slide]]\nproblem = \"dda\" # {remark}\n");
    let text = format!("version = 1\n{}{}", slide("first"), slide("second"));
    assert_eq!(Lesson::read(&text).unwrap().to_toml(), text);
}
