//! The functions, globals and constants of a C or C++ program, and the code that reaches them.

use std::collections::{BTreeSet, HashMap};

use tree_sitter::{Node, Parser};

use crate::teach::lab::Dialect;
use crate::teach::lab::doors::MOST_PARAMETERS;
use crate::teach::lab::program::{Function, Outline};

const NUMBERS: [&str; 16] = [
    "int", "long", "short", "unsigned", "signed", "float", "double", "bool", "size_t", "GLint",
    "GLfloat", "GLdouble", "GLsizei", "GLshort", "int32_t", "int64_t",
];
const MOST_FUNCTIONS: usize = 40;

#[derive(Default)]
pub(super) struct Source {
    pub outline: Outline,
    /// Every name that the program declares at its top level.
    pub own_names: BTreeSet<String>,
    /// Where the type of `void main` stands.
    pub void_main: Option<std::ops::Range<usize>>,
    /// A statement for each of the outline's functions, and one for each of its globals.
    calls: Vec<String>,
    settings: Vec<String>,
    /// The numeric fields of each struct, if it is nothing but a point.
    points: HashMap<String, [String; 2]>,
    numeric_types: BTreeSet<String>,
    is_cpp: bool,
}

struct Text<'a>(&'a str);

impl Text<'_> {
    fn of(&self, node: Node) -> &str {
        &self.0[node.byte_range()]
    }

    fn field(&self, node: Node, name: &str) -> &str {
        node.child_by_field_name(name).map_or("", |child| self.of(child))
    }
}

fn children(node: Node) -> Vec<Node> {
    node.named_children(&mut node.walk()).collect()
}

fn declarators(node: Node) -> Vec<Node> {
    node.children_by_field_name("declarator", &mut node.walk()).collect()
}

/// The node that names a thing, inside all its pointers, brackets and parameters.
fn innermost(mut declarator: Node) -> Node {
    while let Some(inner) = declarator.child_by_field_name("declarator").or_else(|| {
        (declarator.kind() == "reference_declarator").then(|| declarator.named_child(0))?
    }) {
        declarator = inner;
    }
    declarator
}

impl Source {
    pub fn read(text: &str, language: Dialect) -> Self {
        let mut source = Self { is_cpp: language == Dialect::Cpp, ..Self::default() };
        let mut parser = Parser::new();
        let tree = parser
            .set_language(&tree_sitter_cpp::LANGUAGE.into())
            .ok()
            .and_then(|()| parser.parse(text, None));
        let Some(tree) = tree else { return source };
        let (text, mut cursor) = (Text(text), tree.walk());
        children(tree.root_node()).into_iter().for_each(|node| source.take(node, &text));
        // A loop, since deep brackets would overflow a recursion.
        'walk: loop {
            source.note_constant(cursor.node(), &text);
            if !cursor.goto_first_child() {
                while !cursor.goto_next_sibling() {
                    if !cursor.goto_parent() {
                        break 'walk;
                    }
                }
            }
        }
        source
    }

    fn take(&mut self, node: Node, text: &Text) {
        let own_type = node.child_by_field_name("type");
        let alias = declarators(node)
            .first()
            .filter(|_| node.kind() == "type_definition")
            .map(|&name| text.of(name));
        for record in [Some(node), own_type].into_iter().flatten() {
            self.take_record(record, alias, text);
        }
        for declarator in declarators(node) {
            let name = text.of(innermost(declarator));
            // A mere prototype may be that of a library's function.
            if node.kind() == "function_definition" || declarator.kind() != "function_declarator" {
                self.own_names.insert(name.to_owned());
            }
            match node.kind() {
                "type_definition" if self.is_number(text.field(node, "type")) => {
                    _ = self.numeric_types.insert(name.to_owned())
                }
                "function_definition" if name == "main" => {
                    self.void_main =
                        own_type.filter(|&own| text.of(own) == "void").map(|own| own.byte_range());
                }
                "function_definition" => self.take_function(declarator, None, text),
                "declaration" => self.take_global(node, declarator, text),
                _ => {}
            }
        }
    }

    fn take_record(&mut self, record: Node, alias: Option<&str>, text: &Text) {
        let body = record.child_by_field_name("body");
        let Some(body) =
            body.filter(|_| matches!(record.kind(), "struct_specifier" | "class_specifier"))
        else {
            return;
        };
        let (name, mut fields) = (text.field(record, "name"), Vec::new());
        self.own_names.insert(name.to_owned());
        let mut is_public = record.kind() == "struct_specifier";
        for member in children(body) {
            if member.kind() == "access_specifier" {
                is_public = text.of(member).starts_with("public");
            }
            for declarator in declarators(member).into_iter().filter(|_| is_public) {
                match declarator.kind() {
                    "field_identifier" if self.is_number(text.field(member, "type")) => {
                        fields.push(text.of(declarator).to_owned())
                    }
                    "function_declarator" if member.child_by_field_name("type").is_some() => {
                        self.take_function(declarator, Some(name), text)
                    }
                    _ => {}
                }
            }
        }
        if let Ok(fields) = <[String; 2]>::try_from(fields) {
            for name in [name].into_iter().chain(alias) {
                self.points.insert(name.to_owned(), fields.clone());
            }
        }
    }

    fn is_number(&self, type_name: &str) -> bool {
        let is_known = |word| NUMBERS.contains(&word) || self.numeric_types.contains(word);
        // Old C leaves `int` unsaid.
        type_name.split_whitespace().all(is_known)
    }

    fn fields(&self, type_name: &str) -> Option<[String; 2]> {
        let is_pair = type_name.trim_start_matches("std::").starts_with("pair<");
        let pair = is_pair.then(|| ["first", "second"].map(str::to_owned));
        pair.or_else(|| self.points.get(type_name.trim_start_matches("struct ").trim()).cloned())
    }

    fn take_global(&mut self, declaration: Node, declarator: Node, text: &Text) {
        let name = declarator
            .child_by_field_name("declarator")
            .filter(|_| declarator.kind() == "init_declarator")
            .unwrap_or(declarator);
        if name.kind() != "identifier"
            || children(declaration).iter().any(|child| child.kind() == "type_qualifier")
        {
            return;
        }
        let (type_name, name) = (text.field(declaration, "type"), text.of(name));
        let places = match self.fields(type_name) {
            Some(fields) => fields.map(|field| format!("{name}.{field}")).to_vec(),
            None if self.is_number(type_name) => vec![name.to_owned()],
            None => Vec::new(),
        };
        self.settings.extend(places.iter().map(|place| format!("{place} = pixelstep_value;")));
        self.outline.globals.extend(places);
    }

    fn take_function(&mut self, declarator: Node, owner: Option<&str>, text: &Text) {
        let name = text.field(declarator, "declarator");
        let list = declarator.child_by_field_name("parameters");
        // A method that is defined outside its class was met inside it.
        let Some(list) =
            list.filter(|_| !name.contains([':', '~', ' ']) && self.calls.len() < MOST_FUNCTIONS)
        else {
            return;
        };
        let (mut code, mut arguments, mut parameters) = (String::new(), Vec::new(), Vec::new());
        for parameter in children(list)
            .into_iter()
            .filter(|node| node.kind() != "comment" && text.of(*node) != "void")
        {
            let (type_name, inner) =
                (text.field(parameter, "type"), parameter.child_by_field_name("declarator"));
            let own_name = inner.map_or("", |inner| text.of(innermost(inner)));
            let is_plain = inner
                .is_none_or(|inner| matches!(inner.kind(), "identifier" | "reference_declarator"));
            let variable = format!("pixelstep_{}", arguments.len());
            let places = match self.fields(type_name) {
                Some(fields) if is_plain => fields.map(|field| format!(".{field}")).to_vec(),
                None if is_plain && self.is_number(type_name) => vec![String::new()],
                _ if parameter.kind() == "optional_parameter_declaration" => break,
                _ => return,
            };
            // Zeroed memory, since the type may have no constructor that takes nothing.
            code += &format!(
                "{type_name} *{variable} = ({type_name} *)calloc(1, sizeof({type_name})); "
            );
            for place in places {
                code += &format!("(*{variable}){place} = pixelstep_values[{}]; ", parameters.len());
                parameters.push(format!("{own_name}{place}"));
            }
            arguments.push(format!("*{variable}"));
        }
        if parameters.len() > MOST_PARAMETERS || owner.is_some() && !self.is_cpp {
            return;
        }
        let object =
            owner.map(|owner| format!("((class {owner} *)calloc(1, sizeof(class {owner})))->"));
        self.calls.push(format!(
            "{code}{}{name}({});",
            object.unwrap_or_default(),
            arguments.join(", ")
        ));
        let name = owner.map_or(name.to_owned(), |owner| format!("{owner}::{name}"));
        self.outline.functions.push(Function { name, parameters });
    }

    fn note_constant(&mut self, node: Node, text: &Text) {
        let (name, value) = match node.kind() {
            "init_declarator" => ("declarator", "value"),
            "assignment_expression" if text.field(node, "operator") == "=" => ("left", "right"),
            "preproc_def" => ("name", "value"),
            _ => return,
        };
        let (name, value) = (
            text.field(node, name),
            text.field(node, value).trim().trim_end_matches('f').parse::<f64>(),
        );
        let constants = &mut self.outline.constants;
        if let Some(value) = value.ok().filter(|value| value.fract() == 0.0 && value.abs() < 1e6)
            && constants.len() < 1000
            && constants.iter().all(|(known, _)| known != name)
        {
            constants.push((name.to_owned(), value as i64));
        }
    }

    /// Gives up the functions and globals, for a program that builds only without them.
    pub fn keep_only_main(&mut self) {
        (self.calls, self.settings) = Default::default();
        (self.outline.functions, self.outline.globals) = Default::default();
    }

    /// The two functions that `assets/lab/epilogue.h` calls.
    pub fn glue(&self) -> String {
        let cases = |statements: &[String]| {
            String::from_iter(
                (0..)
                    .zip(statements)
                    .map(|(index, code)| format!("case {index}: {{ {code} break; }}\n")),
            )
        };
        format!(
            "static void pixelstep_call(long pixelstep_index, long *pixelstep_values) {{ switch (pixelstep_index) {{\n{}}} }}\n\
             static void pixelstep_set(long pixelstep_index, long pixelstep_value) {{ switch (pixelstep_index) {{\n{}}} }}\n",
            cases(&self.calls),
            cases(&self.settings),
        )
    }
}
