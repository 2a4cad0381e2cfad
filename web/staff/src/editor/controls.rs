//! Draws the form's controls. Each keeps its element for as long as its id lasts, and follows a
//! memo of its own, so that a keystroke redraws only what has changed.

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

/// A control gets a new element when its key changes, as it does if it becomes another kind of control.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Key {
    id: String,
    variant: Discriminant<Control>,
    group_kind: Option<GroupKind>,
    field_kind: Option<Discriminant<FieldKind>>,
}

fn key(control: &Control) -> Key {
    let id = control.id().to_owned();
    let mut key = Key { id, variant: discriminant(control), group_kind: None, field_kind: None };
    match control {
        Control::Group(group) => key.group_kind = Some(group.kind),
        Control::Field(field) => key.field_kind = Some(discriminant(&field.kind)),
        Control::Action(_) | Control::Kept(_) | Control::Report(..) => {}
    }
    key
}

/// Follows one control of a list by its id. A control that has left the list keeps its last value
/// until its element is removed.
fn follow<T>(
    controls: &ArcMemo<Vec<Control>>,
    id: &str,
    first: T,
    pick: fn(&Control) -> Option<&T>,
) -> ArcMemo<T>
where
    T: Clone + PartialEq + Send + Sync + 'static,
{
    let controls = controls.clone();
    let id = id.to_owned();
    memo(move |last| {
        let controls = controls.read();
        let current = controls.iter().filter(|control| control.id() == id).find_map(pick);
        current.or(last).unwrap_or(&first).clone()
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
        let control =
            controls.read_untracked().iter().find(|control| key(control) == wanted)?.clone();
        let id = &wanted.id;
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
    let element = element_id(&id);
    let refusal = editor.refusal_of(&id);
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
    let id = element_id(&kept.read_untracked().id);
    let current = kept.clone();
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
    let id = group.read_untracked().id.clone();
    let kind = group.read_untracked().kind;
    let has_title = !group.read_untracked().title.is_empty();
    let element = element_id(&id);
    let title = derive(&group, |group| group.title.clone());
    let summary = derive(&group, |group| group.summary.clone());
    let needs_work = derive(&group, |group| group.needs_work);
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
    if kind.folds() {
        let watched = id.clone();
        let is_open = memo(move |_| editor.editor.read().is_open(&watched));
        let expanded = is_open.clone();
        let toggle = move |_| editor.editor.write().toggle(&id);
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
