//! Draws the form's parts. Each stays in place while its id does, and follows its own signal.

use super::{
    field::{FormField, Remarks},
    source::show_line,
    state::{EditorState, element_id},
};
use leptos::prelude::*;
use std::mem::{Discriminant, discriminant};
use varmepris::Lang;
use varmepris_editor::{Action, Control, Group, GroupKind, Kept, Part};
use varmepris_widget::{Button, Paragraph, Report, derive, memo};
use varmepris_words::messages as m;

/// A part that becomes another sort of thing is drawn anew.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Key(String, Discriminant<Part>, Option<GroupKind>, Option<Discriminant<Control>>);

fn key(part: &Part) -> Key {
    let (kind, control) = match part {
        Part::Group(group) => (Some(group.kind), None),
        Part::Field(field) => (None, Some(discriminant(&field.control))),
        _ => (None, None),
    };
    Key(part.id().to_owned(), discriminant(part), kind, control)
}

/// The newest version of a part in its list. One that is about to go keeps its last.
fn follow<T>(
    parts: &ArcMemo<Vec<Part>>,
    id: &str,
    first: T,
    pick: fn(&Part) -> Option<&T>,
) -> ArcMemo<T>
where
    T: Clone + PartialEq + Send + Sync + 'static,
{
    let (parts, id) = (parts.clone(), id.to_owned());
    memo(move |last| {
        let parts = parts.read();
        parts
            .iter()
            .filter(|part| part.id() == id)
            .find_map(pick)
            .or(last)
            .unwrap_or(&first)
            .clone()
    })
}

#[component]
pub(super) fn Parts(editor: EditorState, lang: Lang, parts: ArcMemo<Vec<Part>>) -> AnyView {
    let keys = derive(&parts, |parts| parts.iter().map(key).collect::<Vec<_>>());
    let draw = move |wanted: Key| {
        let (part, id) =
            (parts.read_untracked().iter().find(|part| key(part) == wanted)?.clone(), &wanted.0);
        macro_rules! followed {
            ($first:ident, $pattern:pat => $inner:ident) => {
                follow(
                    &parts,
                    id,
                    $first,
                    |part| if let $pattern = part { Some($inner) } else { None },
                )
            };
        }
        Some(match part {
            Part::Field(first) => {
                view! { <FormField editor field=followed!(first, Part::Field(it) => it) /> }
                    .into_any()
            }
            Part::Action(first) => {
                view! { <ActionButton editor action=followed!(first, Part::Action(it) => it) /> }
                    .into_any()
            }
            Part::Kept(first) => {
                view! { <KeptValue editor lang kept=followed!(first, Part::Kept(it) => it) /> }
                    .into_any()
            }
            Part::Group(first) => {
                view! { <PartGroup editor lang group=followed!(first, Part::Group(it) => it) /> }
                    .into_any()
            }
            Part::Report(_, first) => {
                view! { <Report blocks=followed!(first, Part::Report(_, it) => it) /> }.into_any()
            }
        })
    };
    view! { <For each=move || keys.get() key=Key::clone children=draw /> }.into_any()
}

#[component]
fn ActionButton(editor: EditorState, action: ArcMemo<Action>) -> impl IntoView {
    let id = action.read_untracked().id.clone();
    let (element, refusal) = (element_id(&id), editor.refusal_of(&id));
    let about = format!("{element}-about");
    view! {
        <div class="action">
            <button type="button" id=element aria-describedby=about.clone() on:click=move |_| editor.act(&id, "")>
                {derive(&action, |action| action.label.clone())}
            </button>
            <div id=about><Paragraph class="help" text=derive(&action, |action| action.help.clone()) /></div>
            <div role="alert"><Paragraph class="error" text=refusal /></div>
        </div>
    }
}

#[component]
fn KeptValue(editor: EditorState, lang: Lang, kept: ArcMemo<Kept>) -> impl IntoView {
    let (id, current) = (element_id(&kept.read_untracked().id), kept.clone());
    view! {
        <div class="kept" id=id tabindex="-1">
            <strong>{derive(&kept, |kept| kept.label.clone())}</strong>
            <Remarks remarks=derive(&kept, |kept| kept.remarks.clone()) />
            <code>{derive(&kept, |kept| kept.text.clone())}</code>
            <Button label=m::EDIT_IN_TEXT.get(lang) on_press=move || show_line(editor, current.read_untracked().line) />
        </div>
    }
}

#[component]
fn PartGroup(editor: EditorState, lang: Lang, group: ArcMemo<Group>) -> AnyView {
    let (id, kind, has_title) =
        group.with_untracked(|group| (group.id.clone(), group.kind, !group.title.is_empty()));
    let (title, summary) = (
        derive(&group, |group| group.title.clone()),
        derive(&group, |group| group.summary.clone()),
    );
    let (element, needs_work) = (element_id(&id), derive(&group, |group| group.needs_work));
    let inside = move || {
        view! {
            <Remarks remarks=derive(&group, |group| group.remarks.clone()) />
            <div class="parts"><Parts editor lang parts=derive(&group, |group| group.parts.clone()) /></div>
        }
    };
    let class = match kind {
        GroupKind::Section => {
            return view! { <section id=element tabindex="-1"><h3>{title}</h3>{inside()}</section> }.into_any();
        }
        GroupKind::Entry => "entry",
        GroupKind::Fold => "more",
        GroupKind::Menu => "menu",
        GroupKind::Set => "set",
        GroupKind::Row => "row",
        GroupKind::Comparison => "comparison",
        GroupKind::Buttons => "actions",
    };
    if matches!(kind, GroupKind::Entry | GroupKind::Fold | GroupKind::Menu) {
        let watched = id.clone();
        let is_open = memo(move |_| editor.editor.read().is_open(&watched));
        let (expanded, toggled) = (is_open.clone(), is_open.clone());
        let toggle = move |_| {
            let is_open = toggled.get_untracked();
            editor.editor.write().set_open(&id, !is_open);
        };
        return view! {
            <div class=class>
                <button type="button" class="opener" id=element aria-expanded=move || expanded.get().to_string() on:click=toggle>
                    <span class="name">{title}</span>
                    " "
                    {move || needs_work.get().then(|| view! { <span class="tag">{m::UNFINISHED.get(lang)}</span> })}
                    " "
                    <span class="figures">{summary}</span>
                </button>
                {move || is_open.get().then(|| view! { <div class="inside">{untrack(&inside)}</div> })}
            </div>
        }
        .into_any();
    }
    if !has_title {
        return view! { <div class=class id=element tabindex="-1">{inside()}</div> }.into_any();
    }
    let label = format!("{element}-title");
    view! {
        <div class=class id=element tabindex="-1" role="group" aria-labelledby=label>
            <p class="legend" id=label.clone()><span class="name">{title}</span>" "<span class="figures">{summary}</span></p>
            {inside()}
        </div>
    }
    .into_any()
}
