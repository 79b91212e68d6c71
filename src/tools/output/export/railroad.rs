//! The productions as railroad diagrams.

use railroad::{
    Choice, Comment, Diagram, Empty, Node, NonTerminal, Optional, Repeat, Sequence, SimpleEnd, SimpleStart, Terminal,
    VerticalGrid,
};

use crate::policy::Policy;
use crate::tools::explain::productions::{self, Expression};

const STYLE: &str = "\
svg.railroad { background: #fff }
svg.railroad rect.railroad_canvas { fill: #fff; stroke: none }
svg.railroad path { stroke: #334; stroke-width: 2px; fill: none }
svg.railroad rect { stroke: #334; stroke-width: 2px; fill: #e8eefb }
svg.railroad .terminal rect { fill: #fdf0d5 }
svg.railroad text { font: 14px monospace; text-anchor: middle; fill: #112 }
svg.railroad text.comment { font: italic 12px monospace }
";

/// Every production as a railroad diagram, in one SVG file.
///
/// ```
/// assert!(bharat_idn::export::svg(bharat_idn::Language::Punjabi.policy()).starts_with("<svg"));
/// ```
pub fn svg(policy: &Policy) -> String {
    let mut grid = VerticalGrid::<Box<dyn Node>>::default();
    for warning in policy.table.notices() {
        grid.push(Box::new(Comment::new(warning)));
    }
    for production in productions::of(policy) {
        grid.push(Box::new(Comment::new(format!("{} {}", production.clause, production.nonterminal))));
        grid.push(track(&production.expression));
    }
    let mut diagram = Diagram::new(grid);
    diagram.add_css(STYLE);
    diagram.to_string()
}

/// One diagram with no style of its own, for a page to colour.
pub(crate) fn inline(expression: &Expression) -> String {
    let mut diagram = Diagram::new(track(expression));
    // Without a width, each diagram would fill the page and have its own scale.
    let width = diagram.width();
    diagram.attr("width".into()).or_insert(width.to_string());
    diagram.to_string()
}

fn track(expression: &Expression) -> Box<dyn Node> {
    Box::new(Sequence::<Box<dyn Node>>::new(vec![Box::new(SimpleStart), node(expression), Box::new(SimpleEnd)]))
}

fn node(expression: &Expression) -> Box<dyn Node> {
    match expression {
        Expression::Class(class) => Box::new(Terminal::new(class.symbol().into())),
        Expression::Nonterminal(nonterminal) => Box::new(NonTerminal::new(nonterminal.name().into())),
        Expression::Concatenation(parts) => Box::new(Sequence::new(parts.iter().map(node).collect())),
        Expression::Alternatives(parts) => Box::new(Choice::new(parts.iter().map(node).collect())),
        Expression::Optional(part) => Box::new(Optional::new(node(part))),
        Expression::Repetition { most, of } => {
            let back: Box<dyn Node> = match most {
                Some(most) => Box::new(Comment::new(format!("up to {most} times"))),
                None => Box::new(Empty),
            };
            Box::new(Optional::new(Repeat::new(node(of), back)))
        }
    }
}
