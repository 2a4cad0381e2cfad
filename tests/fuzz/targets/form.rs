#![no_main]

use varmepris::Lang;
use varmepris_editor::{Context, Control, Editor, read_draft};

fn ids(controls: &[Control]) -> Vec<&str> {
    controls
        .iter()
        .flat_map(|control| [control.id()].into_iter().chain(ids(control.controls())))
        .collect()
}

// The input is a draft or a file. Its last lines are also typed into controls that their bytes pick.
libfuzzer_sys::fuzz_target!(|text: &str| {
    let context = Context { lang: Lang::Da, today: None };
    let mut editor = Editor::new(read_draft(text, context));
    for line in text.lines().rev().take(2) {
        let screen = editor.screen(context);
        let ids = ids(&screen.controls);
        let pick: usize = line.bytes().map(usize::from).sum();
        if let Some(id) = ids.get(pick % ids.len().max(1)) {
            editor.act(id, line.trim_start_matches('#'), context);
        }
    }
    editor.undo();
    editor.draft().work().file();
});
