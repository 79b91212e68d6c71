//! A policy as a Label Generation Ruleset (RFC 7940).

mod breaches;
mod meta;
mod only_in;
mod variant_limit;
mod xml;

use std::collections::{BTreeMap, BTreeSet};

use super::error::LgrError;
use super::read::xml::NAMESPACE;
use crate::policy::Policy;
use crate::table::class::Class;
use crate::table::clause::Clause;
use crate::table::nonterminal::Nonterminal;
use crate::table::numbered_rule::Restriction;
use crate::table::rule::Rule;
use crate::table::variant_row::VariantRow;
use crate::text::unicode;
use crate::tools::explain::{productions, statement};
use xml::{Element, *};

const BEFORE_NUKTA: &str = "before-nukta";

/// The ruleset: the repertoire tagged by class, the variant rows as blocked variants, and the ABNF
/// and each restriction as whole-label rules. The format cannot state the 63-octet limit.
///
/// ```
/// let xml = bharat_idn::export::lgr(bharat_idn::Language::Hindi.policy())?;
/// assert!(xml.contains(r#"<action disp="invalid" match="nukta-base" comment="hi:2.7" ref="0"/>"#));
/// # Ok::<(), bharat_idn::export::LgrError>(())
/// ```
///
/// # Errors
///
/// The table's variant limit cannot be written exactly, or its tag does not have the form of a language tag.
pub fn lgr(policy: &Policy) -> Result<String, LgrError> {
    let content = [data(policy), rules(policy)?];
    let meta = meta::of(policy, &with_only_its_references(policy, content.clone())?)?;
    document(meta, content)
}

/// The same without what it says of itself, which a comparison does not need.
pub(crate) fn for_a_comparison(policy: &Policy) -> Result<String, LgrError> {
    with_only_its_references(policy, [data(policy), rules(policy)?])
}

fn with_only_its_references(policy: &Policy, content: [Element; 2]) -> Result<String, LgrError> {
    document(Element::new("meta").holding(meta::references(policy)), content)
}

fn document(meta: Element, [data, rules]: [Element; 2]) -> Result<String, LgrError> {
    Ok(Element::new("lgr").with("xmlns", NAMESPACE).holding([meta, data, rules]).to_document()?)
}

/// The element with a comment that cites the draft, and with a `ref` to the draft if the table names its edition.
fn cited(policy: &Policy, element: Element, comment: impl ToString) -> Element {
    let element = element.with("comment", comment);
    if policy.edition().is_some() { element.with("ref", meta::DRAFT) } else { element }
}

/// §5 lists neither the digits nor the hyphen.
fn source_of(policy: &Policy, class: Class) -> Clause {
    policy.cite(if matches!(class, Class::Digit | Class::Dash) { "1.1" } else { "5" })
}

fn data(policy: &Policy) -> Element {
    let mut entries = BTreeMap::new();
    for class in policy.classes() {
        for member in policy.members(class) {
            let comment = format!("{}: {}", source_of(policy, class), unicode::name(member));
            entries.insert(member.to_string(), cited(policy, literal(member).with("tag", class.name()), comment));
        }
    }
    for row in policy.variant_rows() {
        for member in row.members() {
            let others: BTreeSet<&String> = row.members().iter().filter(|&other| other != member).collect();
            let variants = others.into_iter().map(|other| {
                let mut variant = Element::new("var").with("cp", unicode::hex(other)).with("type", "blocked");
                if let Some(context) = no_site(policy, row) {
                    variant = variant.with("not-when", context);
                }
                cited(policy, variant, format!("{} has the pair. Its type is our decision.", policy.cite("6")))
            });
            let entry = entries.remove(member).unwrap_or_else(|| cited(policy, literal(member), policy.cite("6")));
            entries.insert(member.clone(), entry.holding(variants));
        }
    }
    Element::new("data").holding(entries.into_values())
}

/// The name of the context in which a spelling of this row is not replaced: before a nukta, or inside a longer run.
fn no_site(policy: &Policy, row: &VariantRow) -> Option<String> {
    match row.doubled() {
        Some(consonant) => Some(format!("in-longer-run-of-{}", unicode::hex(&consonant.to_string()))),
        None if policy.has(Class::Nukta) => Some(BEFORE_NUKTA.into()),
        None => None,
    }
}

/// The rules that [`no_site`] names.
fn contexts(policy: &Policy) -> Vec<Element> {
    let anchor = || Element::new("anchor");
    let before = |parts: Vec<Element>| rule([anchor(), Element::new("look-ahead").holding(parts)]);
    let before_nukta = one_of(policy, &[Class::Nukta]).map(|nukta| before(vec![nukta]));
    let describe = |context: Element, name: &str, remark: &str| {
        context.with("name", name).with("comment", format!("Our decision. {}", policy.table.in_its_own_words(remark)))
    };

    let mut contexts = Vec::new();
    if let Some(context) = before_nukta.clone()
        && policy.variant_rows().iter().any(|row| row.doubled().is_none())
    {
        contexts.push(describe(context, BEFORE_NUKTA, "A consonant with a nukta is another consonant."));
    }
    for row in policy.variant_rows() {
        let (Some(consonant), Some(name)) = (row.doubled(), no_site(policy, row)) else { continue };
        let after_it =
            rule([Element::new("look-behind").holding([literal(consonant), class(Class::Halant)]), anchor()]);
        let no_nukta = choice([all_but(policy, &[Class::Nukta], None), end()]);
        let before_it = before(vec![class(Class::Halant), literal(consonant), no_nukta]);
        let context = rule([choice([after_it, before_it].into_iter().chain(before_nukta.clone()))]);
        contexts.push(describe(context, &name, "Only a whole run of one or two, without a nukta, is a site."));
    }
    contexts
}

fn rules(policy: &Policy) -> Result<Element, LgrError> {
    let classes = policy.classes().map(|class| {
        let tagged = Element::new("class").with("name", class.symbol()).with("from-tag", class.name());
        cited(policy, tagged, source_of(policy, class))
    });
    let grammar = productions::of(policy).into_iter().map(|production| {
        let body = from_abnf(&production.expression);
        let whole =
            if production.nonterminal == Nonterminal::IdnLabel { vec![start(), body, end()] } else { vec![body] };
        cited(policy, rule(whole).with("name", production.nonterminal), format!("{}: {production}", production.clause))
    });

    let action = |disposition| Element::new("action").with("disp", disposition);
    let (mut restrictions, mut actions) = (Vec::new(), Vec::new());
    for statement in statement::of(policy) {
        let breach = match policy.table.restriction(statement.rule) {
            Some(Restriction::VariantLimit(limit)) => variant_limit::breach(policy, *limit, &mut restrictions)?,
            Some(restriction) => breaches::of(policy, restriction),
            // The one statement that is no numbered rule.
            None => breaches::cluster_limit(policy),
        };
        let comment = format!("{}: {statement}", statement.clause);
        let Some(breach) = breach else {
            let unused = rule([start(), end()]).with("name", statement.rule);
            restrictions.push(cited(policy, unused, comment + " No label breaks it."));
            continue;
        };
        restrictions.push(cited(policy, breach.with("name", statement.rule), comment));
        actions.push(cited(policy, action("invalid").with("match", statement.rule), statement.clause));
    }
    if let Some(marks) = set(policy.table.lookup.leading_marks.iter().copied()) {
        let comment = "rfc5891:4.2.3.2: A label cannot start with a mark.";
        restrictions.push(rule([start(), marks]).with("name", Rule::Idna).with("comment", comment));
        actions.push(action("invalid").with("match", Rule::Idna).with("comment", "rfc5891:4.2.3.2"));
    }
    actions.extend([
        cited(policy, action("invalid").with("not-match", Nonterminal::IdnLabel), policy.table.grammar_clause()),
        action("blocked").with("any-variant", "blocked").with("comment", "Our decision. A variant is blocked."),
        action("valid").with("comment", "Everything else."),
    ]);
    Ok(Element::new("rules").holding(classes.chain(contexts(policy)).chain(grammar).chain(restrictions).chain(actions)))
}
