//! From XML to a [`Model`], with every requirement of RFC 7940 checked on the way.

mod classes;
mod data;
pub(super) mod decoding;
pub(super) mod meta;
mod reader;
mod rules;
pub(super) mod text_table;
pub(crate) mod xml;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::error::RulesetErrorKind::{Limit, Reference};
use super::error::one_line;
use super::limits::{Budget, MAX_CLASS_RUNS, MAX_OPERATORS, MAX_OPERATORS_WITHOUT_A_TABLE, MAX_RULES};
use super::matching::alphabet::{Alphabet, Set};
use super::matching::nfa::Nfa;
use super::matching::{Matcher, WORK_FOR_TABLES};
use super::model::{Action, Model, NamedRule, Repertoire};
use meta::{Meta, References};
use reader::{Definition, Reader, Use, comment};
use xml::{Read, Tag};

/// All that a document holds.
pub(crate) struct Contents {
    pub(crate) model: Model,
    pub(super) meta: Meta,
    pub(super) warnings: Vec<String>,
}

/// `first` is a `rules` element of ours, whose actions go before the document's own.
pub(crate) fn read(text: &str, first: Option<&str>) -> Read<Contents> {
    let document = xml::parse(text)?;
    let first = first.map(xml::parse).transpose()?;
    let root = Tag(document.root_element());
    if root.name() != "lgr" {
        return Err(root.unknown());
    }
    let children = root.allow("")?.children()?;
    let mut sections = children.iter().copied().peekable();
    let [meta, data, rules] = ["meta", "data", "rules"].map(|name| sections.next_if(|tag| tag.name() == name));
    if let Some(stray) = sections.next() {
        return Err(stray.unknown());
    }
    let (mut references, mut warnings) = (References::default(), Vec::new());
    if document.descendants().any(|node| node.is_pi()) {
        warnings.push("processing instructions are not followed".into());
    }
    let meta = match meta {
        Some(section) => meta::read(section, &mut references, &mut warnings)?,
        None => Meta::default(),
    };
    let mut reader = Reader {
        meta,
        references,
        warnings,
        tags: HashMap::new(),
        kinds: Vec::new(),
        classes: HashMap::new(),
        derived: HashMap::new(),
        rules: HashMap::new(),
        uses: Vec::new(),
        places: HashMap::new(),
        class_runs: Budget(MAX_CLASS_RUNS),
    };
    let repertoire = reader.data(data.ok_or_else(|| root.invalid("4.2", "needs a <data> element"))?)?;
    let mut actions = Vec::new();
    for section in first.iter().map(|first| Tag(first.root_element())).chain(rules) {
        actions.extend(reader.rules(section)?);
    }
    actions.extend(reader.default_actions());
    let model = reader.compile(rules.unwrap_or(root), repertoire, actions)?;
    reader.warnings.dedup();
    Ok(Contents { model, meta: reader.meta, warnings: reader.warnings.iter().map(|text| one_line(text)).collect() })
}

impl<'d> Reader<'d> {
    fn rules(&mut self, section: Tag<'d>) -> Read<Vec<Action>> {
        let mut actions = Vec::new();
        for tag in section.allow("")?.children()? {
            match tag.name() {
                "action" if actions.len() == MAX_RULES => {
                    return Err(tag.error(Limit, format!("there are over {MAX_RULES} actions")));
                }
                "action" => actions.push(self.action(tag)?),
                "rule" => {
                    let (name, operator) = (self.fresh_name(tag)?, self.named_rule(tag)?);
                    self.rules.insert(name, Definition { tag, operator });
                }
                _ if classes::is_class(tag) => {
                    let (name, set) = (self.fresh_name(tag)?, self.class(tag, "name", 0)?);
                    self.classes.insert(name, set);
                }
                _ => return Err(tag.unknown()),
            }
        }
        Ok(actions)
    }

    fn fresh_name(&self, tag: Tag<'d>) -> Read<&'d str> {
        let name = tag.required_token("name")?;
        if self.rules.contains_key(name) || self.classes.contains_key(name) {
            return Err(
                tag.invalid(if tag.name() == "rule" { "6.3.4" } else { "6.2.1" }, format!("repeats the name {name}"))
            );
        }
        Ok(name)
    }

    fn compile(&mut self, section: Tag<'_>, repertoire: Repertoire, actions: Vec<Action>) -> Read<Model> {
        if let Some(excess) = self.uses.get(MAX_RULES) {
            return Err(excess.tag.error(Limit, format!("over {MAX_RULES} rules are used")));
        }
        let mut operators = Budget(MAX_OPERATORS);
        let mut automata = Vec::new();
        for Use { tag, name } in &self.uses {
            let Some(rule) = self.rules.get(name) else {
                return Err(tag.error(Reference, format!("no rule named {name} is defined (rfc7940:5.2)")));
            };
            let Ok(nfa) = Nfa::new(&rule.operator.pattern, &mut operators) else {
                let message =
                    format!("with counts and references written out, the rules have over {MAX_OPERATORS} operators");
                return Err(rule.tag.error(Limit, message));
            };
            automata.push(nfa);
        }

        let alphabet = Alphabet::new(&different_sets(&automata), &mut self.class_runs);
        let alphabet = Arc::new(alphabet.map_err(|_| classes::too_many_runs(section))?);

        let mut work = WORK_FOR_TABLES;
        let mut nodes = Budget(MAX_OPERATORS_WITHOUT_A_TABLE);
        let mut rules = Vec::new();
        for (&Use { name, .. }, nfa) in self.uses.iter().zip(automata) {
            let tag = self.rules[name].tag;
            let matcher = Matcher::new(nfa, &alphabet, &mut work);
            if nodes.spend(matcher.nodes()).is_err() {
                let most = MAX_OPERATORS_WITHOUT_A_TABLE;
                return Err(tag
                    .error(Limit, format!("the rules that are too intricate for a table have over {most} operators")));
            }
            rules.push(NamedRule { name: name.into(), comment: comment(tag), matcher });
        }
        Ok(Model { contexts: repertoire.contexts(rules.len()), rules, repertoire, actions, alphabet })
    }
}

fn different_sets(automata: &[Nfa]) -> Vec<&Set> {
    // Many nodes share one large set. Its address is quicker to look up than its contents.
    let mut addresses = HashSet::new();
    let mut contents = HashSet::new();
    let mut sets = Vec::new();
    for set in automata.iter().flat_map(Nfa::sets) {
        if addresses.insert(Arc::as_ptr(set)) && contents.insert(set) {
            sets.push(&**set);
        }
    }
    sets
}
