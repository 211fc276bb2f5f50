//! Writes a lesson as TOML that a person would want to edit.

use toml::Value;

use super::{Lesson, Page, Slide, VERSION};

impl Lesson {
    pub fn to_toml(&self) -> String {
        let mut head = self.remarks.clone();
        head.push(format!("version = {VERSION}"));
        head.extend(
            (!self.title.is_empty())
                .then(|| format!("title = {}", Value::from(self.title.as_str()))),
        );
        // Equal slides may differ in their comments, so each source serves once.
        let mut sources: Vec<_> = self.sources.iter().collect();
        let pages = self.pages.iter().map(|page| match page {
            Page::Broken { source, .. } => source.trim_end().to_owned(),
            Page::Slide(slide) => match sources.iter().position(|(read, _)| read == &**slide) {
                Some(unchanged) => sources.remove(unchanged).1.trim_end().to_owned(),
                None => slide.to_toml(),
            },
        });
        std::iter::once(head.join("\n")).chain(pages).collect::<Vec<_>>().join("\n\n") + "\n"
    }
}

impl Slide {
    /// Defaults are left out.
    fn to_toml(&self) -> String {
        let text = |text: &str| (!text.is_empty()).then(|| Value::from(text));
        let switch = |is_on: bool| is_on.then_some(Value::from(true));
        let fields = [
            ("title", text(&self.title)),
            ("problem", text(&self.problem.to_string())),
            ("compare", self.compare.as_ref().and_then(|problem| text(&problem.to_string()))),
            ("overlaid", switch(self.overlaid)),
            ("step", (self.step > 0).then(|| Value::from(self.step as i64))),
            ("until", self.until.map(|until| Value::from(until as i64))),
            ("play", switch(self.play)),
            ("ask", switch(self.ask)),
            ("columns", (!self.columns.is_empty()).then(|| Value::from(self.columns.clone()))),
            ("y_down", switch(self.y_down)),
            ("notes", text(&self.notes)),
        ];
        let lines =
            fields.into_iter().filter_map(|(name, value)| Some(format!("\n{name} = {}", value?)));
        lines.fold("[[slide]]".to_owned(), |toml, line| toml + &line)
    }
}
