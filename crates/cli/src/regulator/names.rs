//! Writes a utility's name as people know it.

/// Editions write these in many ways, such as "A M B A" and "A.m.b.a.". Leaving them out also
/// keeps a utility's address the same from one edition to the next.
const LEGAL_FORMS: [&str; 6] = ["amba", "imba", "a/s", "aps", "i/s", "p/s"];
/// A legal form can be spread over this many words.
const MOST_WORDS_IN_FORM: usize = 4;
/// A word in capitals with more letters than this is no abbreviation.
const LONGEST_ABBREVIATION: usize = 5;

/// Returns the name without the stars of footnotes, its legal form, or needless capitals.
pub(super) fn plain_name(written: &str) -> String {
    let written = written.replace('*', " ");
    let all: Vec<&str> = written.split_whitespace().collect();
    let mut words = Vec::new();
    let mut rest = &all[..];
    while let [first, others @ ..] = rest {
        let longest = rest.len().min(MOST_WORDS_IN_FORM);
        match (1..=longest).find(|count| is_legal_form(&rest[..*count])) {
            Some(count) => rest = &rest[count..],
            None => {
                words.push(*first);
                rest = others;
            }
        }
    }
    let is_all_capitals = words.iter().all(|word| is_in_capitals(word));
    let mend = |word: &&str| {
        let is_long = word.chars().count() > LONGEST_ABBREVIATION;
        if is_in_capitals(word) && (is_all_capitals || is_long) {
            in_title_case(word)
        } else {
            (*word).to_owned()
        }
    };
    let name = words.iter().map(mend).collect::<Vec<_>>().join(" ");
    name.trim_matches([',', '-', ' ']).to_owned()
}

fn is_legal_form(words: &[&str]) -> bool {
    LEGAL_FORMS.contains(&&*words.concat().to_lowercase().replace(['.', ','], ""))
}

fn is_in_capitals(word: &str) -> bool {
    !word.contains(char::is_lowercase)
}

fn in_title_case(word: &str) -> String {
    let mut title = String::new();
    for letter in word.chars() {
        if title.ends_with(char::is_alphabetic) {
            title.extend(letter.to_lowercase());
        } else {
            title.push(letter);
        }
    }
    title
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_the_same_however_an_edition_writes_it() {
        for written in [
            "Øby-Ås Varmeværk A M B A",
            "ØBY-ÅS VARMEVÆRK A.M.B.A.**",
            "Øby-Ås  Varmeværk A. m. b. a. ",
            "I/S Øby-Ås VARMEVÆRK",
            "Øby-Ås Varmeværk, Amba*",
        ] {
            assert_eq!(plain_name(written), "Øby-Ås Varmeværk", "{written}");
        }
        assert_eq!(plain_name("ABC Varme A/S - Nord"), "ABC Varme - Nord");
    }
}
