//! Draws the form's controls. Each stays in place while its id does, and follows its own signal.

use super::{
    field::{Diagnostics, FormField},
    source::show_line,
    state::{EditorState, element_id},
};
use leptos::prelude::*;
use std::mem::{Discriminant, discriminant};
use varmepris::Lang;
use varmepris_editor::{Action, Control, FieldKind, Group, GroupKind, Kept};
use varmepris_widget::{Button, Paragraph, Report, derive, memo};
use varmepris_words::messages as m;

/// A control that becomes another sort of thing is drawn anew.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Key(String, Discriminant<Control>, Option<GroupKind>, Option<Discriminant<FieldKind>>);

fn key(control: &Control) -> Key {
    let (group_kind, field_kind) = match control {
        Control::Group(group) => (Some(group.kind), None),
        Control::Field(field) => (None, Some(discriminant(&field.kind))),
        _ => (None, None),
    };
    Key(control.id().to_owned(), discriminant(control), group_kind, field_kind)
}

/// The newest version of a control in its list. One that is about to go keeps its last.
fn follow<T>(
    controls: &ArcMemo<Vec<Control>>,
    id: &str,
    first: T,
    pick: fn(&Control) -> Option<&T>,
) -> ArcMemo<T>
where
    T: Clone + PartialEq + Send + Sync + 'static,
{
    let (controls, id) = (controls.clone(), id.to_owned());
    memo(move |last| {
        let controls = controls.read();
        controls
            .iter()
            .filter(|control| control.id() == id)
            .find_map(pick)
            .or(last)
            .unwrap_or(&first)
            .clone()
    })
}

#[component]
pub(super) fn Controls(
    editor: EditorState,
    lang: Lang,
    controls: ArcMemo<Vec<Control>>,
) -> AnyView {
    let keys = derive(&controls, |controls| controls.iter().map(key).collect::<Vec<_>>());
    let draw = move |wanted: Key| {
        let (control, id) = (
            controls.read_untracked().iter().find(|control| key(control) == wanted)?.clone(),
            &wanted.0,
        );
        macro_rules! followed {
            ($first:ident, $pattern:pat => $inner:ident) => {
                follow(&controls, id, $first, |control| {
                    if let $pattern = control { Some($inner) } else { None }
                })
            };
        }
        Some(match control {
            Control::Field(first) => {
                view! { <FormField editor field=followed!(first, Control::Field(it) => it) /> }
                    .into_any()
            }
            Control::Action(first) => {
                view! { <ActionButton editor action=followed!(first, Control::Action(it) => it) /> }
                    .into_any()
            }
            Control::Kept(first) => {
                view! { <KeptValue editor lang kept=followed!(first, Control::Kept(it) => it) /> }
                    .into_any()
            }
            Control::Group(first) => {
                view! { <ControlGroup editor lang group=followed!(first, Control::Group(it) => it) /> }
                    .into_any()
            }
            Control::Report(_, first) => {
                view! { <Report blocks=followed!(first, Control::Report(_, it) => it) /> }.into_any()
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
            <Diagnostics diagnostics=derive(&kept, |kept| kept.diagnostics.clone()) />
            <code>{derive(&kept, |kept| kept.text.clone())}</code>
            <Button label=m::EDIT_IN_TEXT.get(lang) on_press=move || show_line(editor, current.read_untracked().line) />
        </div>
    }
}

#[component]
fn ControlGroup(editor: EditorState, lang: Lang, group: ArcMemo<Group>) -> AnyView {
    let (id, kind, has_title) =
        group.with_untracked(|group| (group.id.clone(), group.kind, !group.title.is_empty()));
    let (title, summary) = (
        derive(&group, |group| group.title.clone()),
        derive(&group, |group| group.summary.clone()),
    );
    let (element, needs_work) = (element_id(&id), derive(&group, |group| group.needs_work));
    let inside = move || {
        view! {
            <Diagnostics diagnostics=derive(&group, |group| group.diagnostics.clone()) />
            <div class="controls"><Controls editor lang controls=derive(&group, |group| group.controls.clone()) /></div>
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
