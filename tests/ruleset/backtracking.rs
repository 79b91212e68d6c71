//! A second, plain matcher of rules (RFC 7940 §6.3), which shares nothing with the engine.

use std::collections::HashMap;
use std::ops::{Range, RangeInclusive};
use std::rc::Rc;

use roxmltree::{Document, Node};

/// How a `choice` is read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Choice {
    /// Any alternative may match, as in lgr-core.
    Any,
    /// The first alternative that matches decides, though its counts may still give way.
    First,
    /// The first match of that alternative decides.
    FirstMatch,
}

enum Operator {
    Class(Vec<RangeInclusive<char>>),
    Start,
    End,
    Anchor,
    All(Vec<Rc<Operator>>),
    Choice(Vec<Rc<Operator>>),
    Count(Rc<Operator>, usize, usize),
}

pub(crate) struct Rules(HashMap<String, Rc<Operator>>);

fn character(hex: &str) -> char {
    char::from_u32(u32::from_str_radix(hex, 16).unwrap()).unwrap()
}

impl Rules {
    pub(crate) fn new(xml: &str) -> Self {
        let document = Document::parse(xml).unwrap();
        let mut rules = Rules(HashMap::new());
        for node in document.descendants() {
            if let Some(name) = node.attribute("name") {
                rules.0.insert(name.into(), rules.read(node));
            }
        }
        rules
    }

    fn read(&self, node: Node<'_, '_>) -> Rc<Operator> {
        let parts = || node.children().filter(Node::is_element).map(|child| self.read(child)).collect();
        let one = |hex| character(hex)..=character(hex);
        let once = node.attribute("by-ref").map(|name| self.0[name].clone()).unwrap_or_else(|| {
            Rc::new(match (node.tag_name().name(), node.attribute("from-tag")) {
                ("class", Some(tag)) => {
                    let tagged = |it: &Node<'_, '_>| it.attribute("tag").is_some_and(|own| own == tag);
                    let members = node.document().descendants().filter(tagged);
                    Operator::Class(members.map(|it| one(it.attribute("cp").unwrap())).collect())
                }
                ("class", None) => {
                    let runs = node.text().unwrap().split(' ').map(|run| run.split_once('-').unwrap_or((run, run)));
                    Operator::Class(runs.map(|(first, last)| character(first)..=character(last)).collect())
                }
                ("char", _) => {
                    let each = node.attribute("cp").unwrap().split(' ');
                    Operator::All(each.map(|hex| Operator::Class(vec![one(hex)]).into()).collect())
                }
                ("any", _) => Operator::Class(vec!['\0'..=char::MAX]),
                ("start", _) => Operator::Start,
                ("end", _) => Operator::End,
                ("anchor", _) => Operator::Anchor,
                ("choice" | "union", _) => Operator::Choice(parts()),
                ("rule" | "look-behind" | "look-ahead", _) => Operator::All(parts()),
                (other, _) => panic!("<{other}> is not implemented here"),
            })
        });
        let Some(count) = node.attribute("count") else { return once };
        let count = count.replace('+', ":64");
        let (least, most) = count.split_once(':').unwrap_or((&count, &count));
        Operator::Count(once, least.parse().unwrap(), most.parse().unwrap()).into()
    }

    pub(crate) fn matches(&self, name: &str, label: &str, anchor: Range<usize>, choice: Choice) -> bool {
        let run = Run { text: label.chars().collect(), anchor, choice };
        (0..=run.text.len()).any(|at| !run.ends(&self.0[name], at).is_empty())
    }
}

struct Run {
    text: Vec<char>,
    anchor: Range<usize>,
    choice: Choice,
}

fn once_each(ends: impl IntoIterator<Item = usize>) -> Vec<usize> {
    let mut seen = [false; 128];
    ends.into_iter().filter(|&end| !std::mem::replace(&mut seen[end], true)).collect()
}

impl Run {
    /// Where a match from `at` can end, in the order in which a greedy reader would try them.
    fn ends(&self, operator: &Operator, at: usize) -> Vec<usize> {
        let only_if = |holds: bool, end| Vec::from_iter(holds.then_some(end));
        match operator {
            Operator::Class(runs) => {
                only_if(self.text.get(at).is_some_and(|c| runs.iter().any(|run| run.contains(c))), at + 1)
            }
            Operator::Start => only_if(at == 0, at),
            Operator::End => only_if(at == self.text.len(), at),
            Operator::Anchor => only_if(at == self.anchor.start, self.anchor.end),
            Operator::All(parts) => {
                parts.iter().fold(vec![at], |ends, part| once_each(ends.into_iter().flat_map(|at| self.ends(part, at))))
            }
            Operator::Choice(parts) => {
                let mut ways = parts.iter().map(|part| self.ends(part, at));
                match self.choice {
                    Choice::Any => once_each(ways.flatten()),
                    Choice::First => ways.find(|ends| !ends.is_empty()).unwrap_or_default(),
                    Choice::FirstMatch => ways.flatten().take(1).collect(),
                }
            }
            Operator::Count(part, least, most) => self.repeat(part, at, *least, *most),
        }
    }

    fn repeat(&self, part: &Operator, at: usize, least: usize, most: usize) -> Vec<usize> {
        let once = if most == 0 { Vec::new() } else { self.ends(part, at) };
        let further = once.into_iter().filter(|&end| end > at || least > 0);
        let further = further.flat_map(|end| self.repeat(part, end, least.saturating_sub(1), most - 1));
        once_each(further.chain((least == 0).then_some(at)))
    }
}
