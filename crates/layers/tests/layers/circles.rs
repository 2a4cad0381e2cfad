//! No crate has modules that use one another in a circle.

use crate::{
    graph::{circles, uses},
    source::{read_crate, read_text},
    workspace::packages,
};

#[test]
fn no_modules_use_one_another_in_a_circle() {
    let mut found = Vec::new();
    for package in packages() {
        for root in package.roots() {
            for circle in circles(&uses(&read_crate(root))) {
                found.push(format!("{}: {circle}", package.name));
            }
        }
    }
    assert!(found.is_empty(), "these modules use one another:\n{}", found.join("\n"));
}

fn circles_in(text: &str) -> Vec<String> {
    circles(&uses(&read_text(text))).into_iter().collect()
}

#[test]
fn a_circle_is_named_without_the_modules_around_it() {
    let text = "
        mod above { use crate::a::A; }
        mod a { pub struct A(crate::b::B); }
        mod b { pub struct B(crate::c::C, crate::below::Below); }
        mod c { pub struct C(Box<crate::a::A>); }
        mod below { pub struct Below; }";
    assert_eq!(circles_in(text), ["crate::a -> crate::b -> crate::c -> crate::a"]);
}

#[test]
fn a_circle_is_found_however_its_paths_are_written() {
    for back_to_a in [
        "use crate::a::A;",
        "use super::a::A;",
        "use self::super::{a::{A as Other}};",
        "use crate::a::*;",
        "use crate::a::{self as first}; fn f(_: first::A) {}",
        "use crate::Renamed;",
        "use crate::facade::A;",
        "pub use crate::a::A;",
        "fn f() { use crate::a::A; }",
        "fn f() { view! { <p class=x>{crate::a::A::new()}</p> } }",
        "fn f() { crate::exported!() }",
        "use crate::a::MadeByMacro;",
    ] {
        let text = format!(
            "pub use a::A as Renamed;
             mod facade {{ pub use super::a::*; }}
             mod a {{ pub struct A(crate::b::B); #[macro_export] macro_rules! exported {{ () => {{}} }} }}
             mod b {{ pub struct B; {back_to_a} }}"
        );
        assert_eq!(circles_in(&text), ["crate::a -> crate::b -> crate::a"], "{back_to_a}");
    }
}

#[test]
fn a_parent_and_its_child_can_be_a_circle() {
    let text = "mod a { struct A(self::b::B); mod b { pub struct B(Box<super::A>); } }";
    assert_eq!(circles_in(text), ["crate::a -> crate::a::b -> crate::a"]);
}

#[test]
fn siblings_tests_comments_and_other_crates_make_no_circle() {
    let text = r#"
        pub use {a::A, b::B, std::fmt::Debug};
        mod a { use crate::{B, Debug}; pub struct A(B); }
        mod b {
            use log::log;
            /// [`crate::a::A`] holds one.
            pub struct B(other::a::A);
            const NAME: &str = "crate::a::A";
            #[cfg(test)] mod tests { use crate::a::A; }
        }"#;
    assert_eq!(circles_in(text), [""; 0]);
}
