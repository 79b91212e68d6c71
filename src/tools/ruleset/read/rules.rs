//! Rules and their match operators (RFC 7940 §6.3, §6.4), and the actions that they trigger (§7).

use std::sync::Arc;

use super::classes;
use super::reader::{Operator, Reader, Shape, comment, joined, plain};
use super::xml::{Read, Tag};
use crate::tools::ruleset::error::RulesetErrorKind::Limit;
use crate::tools::ruleset::error::one_line;
use crate::tools::ruleset::limits::MAX_COUNT;
use crate::tools::ruleset::matching::alphabet::Set;
use crate::tools::ruleset::matching::nfa::Pattern;
use crate::tools::ruleset::model::{Action, Condition, INVALID, Trigger};

impl<'d> Reader<'d> {
    /// A rule at the top level, ready to be referred to.
    pub(super) fn named_rule(&mut self, tag: Tag<'d>) -> Read<Operator> {
        self.enter(tag.allow("name comment ref")?, 0)?;
        let Operator { pattern, shape } = self.rule_body(tag, 0)?;
        Ok(Operator { pattern: Pattern::Named(Arc::new(pattern)), shape })
    }

    fn rule_body(&mut self, rule: Tag<'d>, depth: usize) -> Read<Operator> {
        let children = rule.children()?;
        let names: Vec<&str> = children.iter().map(|child| child.name()).collect();
        if !names.iter().any(|&name| matches!(name, "look-behind" | "anchor" | "look-ahead")) {
            return self.sequence(children, depth);
        }
        let rest = names.strip_prefix(&["look-behind"]).unwrap_or(&names);
        if !matches!(rest, ["anchor"] | ["anchor", "look-ahead"]) {
            let order = "must have one <anchor>, with at most a <look-behind> before it and a <look-ahead> after it";
            return Err(rule.invalid("6.4.2", order));
        }
        let parts = children.into_iter().map(|child| self.around_the_anchor(child, depth + 1));
        Ok(joined(parts.collect::<Read<_>>()?, Pattern::Sequence))
    }

    fn around_the_anchor(&mut self, tag: Tag<'d>, depth: usize) -> Read<Operator> {
        tag.allow("comment")?;
        if tag.name() == "anchor" {
            tag.empty()?;
            return Ok(Operator { pattern: Pattern::Anchor, shape: Shape { has_anchor: true, ..Shape::default() } });
        }
        let Operator { pattern, shape } = self.sequence(tag.children()?, depth)?;
        let behind = tag.name() == "look-behind";
        if shape.has_anchor || (if behind { shape.closes } else { shape.opens }) {
            return Err(
                tag.invalid("6.4.2", "cannot hold an anchor, or the end of the label that lies beyond the anchor")
            );
        }
        Ok(Operator { pattern, shape: Shape { opens: behind, closes: !behind, ..shape } })
    }

    fn sequence(&mut self, tags: Vec<Tag<'d>>, depth: usize) -> Read<Operator> {
        let mut parts: Vec<Operator> = Vec::new();
        let mut has_anchor = false;
        for &tag in &tags {
            let part = self.operator(tag, depth + 1)?;
            if part.shape.opens && !parts.is_empty() {
                return Err(tag.invalid("6.3.8", "must come first, since it is or holds a <start> or a <look-behind>"));
            }
            if part.shape.closes && parts.len() + 1 < tags.len() {
                return Err(tag.invalid("6.3.8", "must come last, since it is or holds an <end> or a <look-ahead>"));
            }
            if part.shape.has_anchor && has_anchor {
                return Err(tag.invalid("6.4.2", "holds a second anchor"));
            }
            has_anchor |= part.shape.has_anchor;
            parts.push(part);
        }
        Ok(joined(parts, Pattern::Sequence))
    }

    fn operator(&mut self, tag: Tag<'d>, depth: usize) -> Read<Operator> {
        self.enter(tag, depth)?;
        let once = match tag.name() {
            "rule" => self.nested_rule(tag, depth)?,
            "choice" => self.choice(tag, depth)?,
            _ if classes::is_class(tag) => plain(Pattern::Class(self.class(tag, "count", depth)?)),
            _ => leaf(tag)?,
        };
        if tag.get("count").is_some() && (once.shape.opens || once.shape.closes) {
            self.tolerate(
                tag,
                "6.3.3",
                "may not have a count, since it holds a start or an end",
                "the count is applied",
            );
        }
        counted(tag, once)
    }

    fn nested_rule(&mut self, tag: Tag<'d>, depth: usize) -> Read<Operator> {
        let Some(name) = tag.get("by-ref") else { return self.rule_body(tag.allow("count comment ref")?, depth) };
        tag.allow("by-ref count comment")?.empty()?;
        let rule = self.rules.get(name).ok_or_else(|| self.undefined(tag, "6.3.4", "rule", name))?.operator.clone();
        self.enter(tag, depth + rule.shape.height)?;
        Ok(rule)
    }

    fn choice(&mut self, tag: Tag<'d>, depth: usize) -> Read<Operator> {
        let children = tag.allow("count comment")?.children()?;
        let parts = children.into_iter().map(|child| self.operator(child, depth + 1)).collect::<Read<Vec<_>>>()?;
        if parts.len() < 2 {
            return Err(tag.invalid("6.3.5", "needs two or more alternatives"));
        }
        Ok(joined(parts, Pattern::Choice))
    }
}

fn leaf(tag: Tag<'_>) -> Read<Operator> {
    let (allowed, operator) = match tag.name() {
        "start" => ("comment", Operator { pattern: Pattern::Start, shape: Shape { opens: true, ..Shape::default() } }),
        "end" => ("comment", Operator { pattern: Pattern::End, shape: Shape { closes: true, ..Shape::default() } }),
        "any" => ("count comment", plain(Pattern::Class(Set::everything().into()))),
        "char" => {
            let text = tag.sequence()?;
            if text.is_empty() {
                return Err(tag.invalid("6.3.6", "cannot be empty in a rule"));
            }
            let one = |&character: &char| Pattern::Class(Set::of([character.into()..=character.into()]).into());
            ("cp count comment ref", plain(Pattern::Sequence(text.iter().map(one).collect())))
        }
        _ => return Err(tag.unknown()),
    };
    tag.allow(allowed)?.empty()?;
    Ok(operator)
}

/// `n`, `n+` or `n:m` (§6.3.3).
fn counted(tag: Tag<'_>, once: Operator) -> Read<Operator> {
    let Some(count) = tag.get("count") else { return Ok(once) };
    let malformed = || tag.invalid("6.3.3", format!("needs a count such as 2, 0+ or 1:3, and has \"{count}\""));
    let number = |digits: &str| {
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(malformed());
        }
        let number = digits.parse::<u32>().ok().filter(|&number| number <= MAX_COUNT);
        number.ok_or_else(|| tag.error(Limit, format!("a count may be at most {MAX_COUNT}, and this is {count}")))
    };
    let (least, most) = match (count.strip_suffix('+'), count.split_once(':')) {
        (Some(least), _) => (number(least)?, None),
        (_, Some((least, most))) => (number(least)?, Some(number(most)?)),
        _ => (number(count)?, Some(number(count)?)),
    };
    if most.is_some_and(|most| most < least.max(1)) {
        return Err(malformed());
    }
    if once.shape.has_anchor {
        return Err(tag.invalid("6.3.3", "cannot have a count, since it holds an anchor"));
    }
    Ok(Operator { pattern: Pattern::Count { of: once.pattern.into(), least, most }, shape: once.shape })
}

const CATCH_ALL: &str = "catch-all";

impl<'d> Reader<'d> {
    pub(super) fn action(&mut self, tag: Tag<'d>) -> Read<Action> {
        tag.allow("disp match not-match any-variant all-variants only-variants comment ref")?.empty()?;
        self.references.check(tag)?;
        let disposition = tag.required_token("disp")?;
        let mut action = action(disposition, None, CATCH_ALL);
        action.comment = comment(tag);

        if let Some((attribute, _)) = tag.one_of("7.2.1", &["any-variant", "all-variants", "only-variants"])? {
            let names = tag.tokens(attribute)?;
            let one_of = self.bits(&names);
            let none_of = if attribute == "any-variant" { 0 } else { !one_of };
            action.trigger = Some(Trigger { one_of, none_of, all_mapped: attribute == "only-variants" });
            action.name = one_line(&names.join("+")).into();
        }
        if let Some((attribute, name)) = tag.one_of("7.1", &["match", "not-match"])? {
            let rule = self.rules.get(name).ok_or_else(|| self.undefined(tag, "7.1", "rule", name))?;
            if rule.operator.shape.has_anchor {
                return Err(tag.invalid("6.4.1", format!("cannot use the rule {name}, which has an anchor")));
            }
            action.name = name.into();
            action.comment = comment(rule.tag).or(action.comment);
            action.condition = Some(Condition { rule: self.use_rule(tag, name), wants_match: attribute == "match" });
        }
        Ok(action)
    }

    /// The default actions of §7.6. They ignore every type but the five of §7.3 (§8.3, step 3).
    pub(super) fn default_actions(&self) -> [Action; 5] {
        // An action that gives a label the disposition `kind` if it has that type, and none of the types `none_of`.
        let on = |kind, none_of| {
            action(kind, Some(Trigger { one_of: self.bits(&[kind]), none_of, all_mapped: false }), kind)
        };
        let activated = on("activated", self.bits(&["valid"]));
        [on(INVALID, 0), on("blocked", 0), on("allocatable", 0), activated, action("valid", None, CATCH_ALL)]
    }
}

fn action(disposition: &str, trigger: Option<Trigger>, name: &str) -> Action {
    Action { disposition: disposition.into(), condition: None, trigger, name: name.into(), comment: None }
}
