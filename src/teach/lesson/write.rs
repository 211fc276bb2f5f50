//! Writes a lesson as TOML that a person would want to edit.

use toml::Value;

use super::{Lesson, Look, Page, Slide, VERSION, notes};

impl Lesson {
    pub fn to_toml(&self) -> String {
        let is_rich = self.was_rich || self.pages.iter().any(Page::is_rich);
        let mut head = self.remarks.clone();
        head.push(format!("version = {}", if is_rich { VERSION } else { 1 }));
        head.extend(
            (!self.title.is_empty())
                .then(|| format!("title = {}", Value::from(self.title.as_str()))),
        );
        // Equal slides may differ in their comments, so each source serves once.
        let reads_the_same =
            |(page, _): &&(Page, String)| is_rich == self.was_rich || !page.notes().contains('\\');
        let mut sources = Vec::from_iter(self.sources.iter().filter(reads_the_same));
        let pages =
            self.pages.iter().map(|page| match sources.iter().position(|(read, _)| read == page) {
                Some(unchanged) => trimmed(&sources.remove(unchanged).1),
                None => page.to_toml(is_rich),
            });
        std::iter::once(head.join("\n")).chain(pages).collect::<Vec<_>>().join("\n\n") + "\n"
    }
}

impl Page {
    fn is_rich(&self) -> bool {
        match self {
            Self::Slide(slide) => {
                slide.look != Look::default() || notes::to_plain(&slide.notes).is_none()
            }
            Self::Text { .. } => true,
            Self::Broken { .. } => false,
        }
    }

    /// Defaults are left out.
    fn to_toml(&self, is_rich: bool) -> String {
        let (title, mut fields) = match self {
            Self::Slide(slide) => (&slide.title, slide.fields()),
            Self::Text { title, .. } => (title, Vec::new()),
            Self::Broken { source, .. } => return trimmed(source),
        };
        let plain = notes::to_plain(self.notes()).filter(|_| !is_rich);
        fields.insert(0, ("title", text(title)));
        fields.push(("notes", text(plain.as_deref().unwrap_or(self.notes()))));
        let lines =
            fields.into_iter().filter_map(|(name, value)| Some(format!("\n{name} = {}", value?)));
        lines.fold("[[slide]]".to_owned(), |toml, line| toml + &line)
    }
}

/// Other white space is not TOML's, and may be the very mistake of a broken slide.
fn trimmed(source: &str) -> String {
    source.trim_end_matches([' ', '\t', '\n']).to_owned()
}

fn text(text: &str) -> Option<Value> {
    (!text.is_empty()).then(|| Value::from(text))
}

impl Slide {
    fn fields(&self) -> Vec<(&'static str, Option<Value>)> {
        let (switch, look) = (|is_on: bool| is_on.then_some(Value::from(true)), self.look.fields());
        vec![
            ("problem", text(&self.problem.to_string())),
            ("compare", self.compare.as_ref().and_then(|problem| text(&problem.to_string()))),
            ("overlaid", switch(self.overlaid)),
            ("step", (self.step > 0).then(|| Value::from(self.step as i64))),
            ("until", self.until.map(|until| Value::from(until as i64))),
            ("play", switch(self.play)),
            ("ask", switch(self.ask)),
            ("practice", switch(look.practice)),
            ("show", look.show.map(Value::from)),
            ("side", look.side.map(Value::from)),
            ("columns", (!self.columns.is_empty()).then(|| Value::from(self.columns.clone()))),
            ("zoom", look.zoom.map(Value::from)),
            ("y_down", switch(self.y_down)),
            ("notation", look.notation.map(Value::from)),
            ("fractions", switch(look.fractions)),
        ]
    }
}
