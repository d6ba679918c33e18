//! The keys, over whole ranges of characters.

use icu_properties::CodePointMapData;
use icu_properties::props::{GeneralCategory, GeneralCategoryGroup, Script};
use textel::{Equivalence, equivalent, fold, fold_into, hash, is_key};

use super::tangled;
use crate::outside::{self, unicode_records};
use crate::support::abi::Caller;
use crate::support::model;
use crate::support::operation::{EQUIVALENCES, Operation, encode, hex, utf16, widen};
use crate::{scaled, seeded};

#[test]
fn normalization_test() {
    let Some(records) = unicode_records("NormalizationTest.txt") else { return };
    let cases: Vec<_> = records.iter().filter(|fields| !fields[0].starts_with('@')).collect();
    assert!(cases.len() > 20_000);
    for fields in cases {
        let forms: Vec<_> = fields[..5].iter().map(|field| outside::text(field)).collect();
        let (nfd, nfkd) = (&forms[2], &forms[4]);
        for (form, key) in forms.iter().zip([nfd, nfd, nfd, nfkd, nfkd]) {
            assert_eq!(fold(form, Equivalence::Canonical).unwrap().as_slice(), key, "{}", hex(form));
            assert_eq!(equivalent(form, &forms[0], Equivalence::Loose), Ok(true), "{}", hex(form));
        }
        assert_eq!(equivalent(nfd, nfkd, Equivalence::Canonical), Ok(nfd == nfkd));
    }
}

#[test]
fn every_character_has_the_key_that_the_model_gives_it() {
    for character in ('\0'..'\u{30000}').step_by(scaled(1, 3, 7)) {
        let text = utf16(&character.to_string());
        for level in EQUIVALENCES {
            let key = widen(fold(&text, level).unwrap().as_slice());
            assert_eq!(Ok(key), model::run(&Operation::Fold(level), &text), "{character:?} at {level:?}");
        }
    }
}

#[test]
fn the_latin_letters_of_living_alphabets_are_spelled_in_ascii() {
    let is_latin_letter = |&character: &char| {
        CodePointMapData::<Script>::new().get(character) == Script::Latin
            && GeneralCategoryGroup::CasedLetter
                .contains(CodePointMapData::<GeneralCategory>::new().get(character))
    };
    let is_unspelled = |letter: &char| {
        !fold(utf16(&letter.to_string()), Equivalence::Loose).unwrap().to_string_lossy().is_ascii()
    };
    let blocks = ('\u{C0}'..='\u{24F}').chain('\u{1E00}'..='\u{1EFF}').chain('\u{2C60}'..='\u{2C7F}');
    assert_eq!(blocks.filter(is_latin_letter).filter(is_unspelled).collect::<String>(), "");
}

#[test]
fn a_million_marks_on_one_base_are_put_in_order() {
    let marks = scaled(500_000, 50_000, 5_000);
    let text = utf16(&format!("e{}", "\u{301}\u{323}".repeat(marks)));
    let ordered = utf16(&format!("e{}{}", "\u{323}".repeat(marks), "\u{301}".repeat(marks)));
    assert!(fold(&text, Equivalence::Canonical).unwrap().as_slice() == ordered);
    assert_eq!(fold(&text, Equivalence::Loose).unwrap().as_slice(), utf16("e"));
}

fn key(text: &[u16], level: Equivalence) -> Vec<u16> {
    fold(text, level).unwrap().into_vec()
}

#[test]
fn the_last_two_levels_include_those_before_and_their_keys_are_their_own() {
    for code_point in (0..=0x10_FFFF).filter(|code_point| scaled(true, true, code_point % 37 == 0)) {
        let text = encode(code_point);
        let searched = key(&text, Equivalence::Search);
        assert_eq!(key(&key(&text, Equivalence::Loose), Equivalence::Search), searched, "{}", hex(&text));
        assert_eq!(key(&searched, Equivalence::Search), searched, "{}", hex(&text));
        let eased = key(&text, Equivalence::Lenient);
        assert_eq!(key(&searched, Equivalence::Lenient), eased, "{}", hex(&text));
        assert_eq!(key(&eased, Equivalence::Lenient), eased, "{}", hex(&text));
    }
}

/// A middle dot takes the rules, which then read the characters before it for themselves.
#[test]
fn every_character_treats_what_follows_as_the_model_does() {
    for character in ('\0'..'\u{20000}').step_by(scaled(1, 5, 41)) {
        let text = utf16(&format!("e{character}\u{301}·\u{5B0}{character}\u{654}l{character}· {character} "));
        for level in EQUIVALENCES {
            assert_eq!(key(&text, level), model::compare::key(&text, level), "{character:?} at {level:?}");
        }
    }
}

#[test]
fn the_search_level_unifies_what_it_says_and_no_more() {
    let searched = |text: &str| String::from_utf16(&key(&utf16(text), Equivalence::Search)).unwrap();
    for (text, expected) in [
        ("‘a’ ‚b‛ ‹c› Hawaiʻi ג׳", "'a' 'b' 'c' hawai'i ג'"),
        ("“a” „b‟ «c» 「d」 צה״ל", "\"a\" \"b\" \"c\" \"d\" צה\"ל"),
        ("‐‑‒–—―−־〜\u{A0}\u{1680}\u{3000}\t", "---------   \t"),
        ("٠٩۴०९๑\u{1D7D8}\u{1D7FF}\u{1E959}", "094091099"),
        ("أإآٱ ؤ ىیي کك", "اااا و\u{654} ييي كك"),
        ("ヴァヶヽ\u{1B164}ー", "う\u{3099}ぁゖゝ\u{1B150}ー"),
        ("e\u{AD}\u{301}l\u{2060}·", "el"),
        ("a\u{E0067}🏴\u{E0067}\u{E007F}\u{E0067}", "a🏴\u{E0067}\u{E007F}"),
    ] {
        assert_eq!(searched(text), expected);
    }
}

#[test]
fn the_lenient_level_unifies_what_it_says_and_no_more() {
    let eased = |text: &str| String::from_utf16(&key(&utf16(text), Equivalence::Lenient)).unwrap();
    for (text, expected) in [
        (" a \t\r\n\u{B}\u{C}\u{85}\u{A0}\u{2028}\u{2029}\u{3000}b \u{200B} c\n", " a b c "),
        ("\u{95B}ज\u{93C} \u{9DC} \u{A36} हँ হঁ", "जज ড ਸ हं হং"),
        ("ൺൻർൽൾൿ ന്\u{200D} ৎ", "ണ്ന്ര്ല്ള്ക് ന് ত্"),
        ("مدرسة ۃ", "مدرسه ہ"),
        ("5′ 6″ 7\" “a” ½", "5' 6'' 7'' ''a'' 1/2"),
    ] {
        assert_eq!(eased(text), expected);
    }
    // White space, the nuktas, the candrabindus, the chillus, and five more.
    let differs = |&character: &char| {
        let text = encode(character.into());
        key(&text, Equivalence::Search) == text && key(&text, Equivalence::Lenient) != text
    };
    assert_eq!(('\0'..'\u{20000}').filter(differs).count(), 8 + 7 + 8 + 9 + 5);
}

#[test]
fn tangled_text_of_any_length_has_the_key_of_the_model() {
    let (mut caller, mut choices) = (Caller::default(), seeded(20));
    for _ in 0..scaled(20_000, 2_500, 300) {
        let bound = choices.pick(&[6, 20, 150, 150, 1_400]);
        let len = choices.below(bound);
        let (text, level) = (tangled(&mut choices, len), choices.pick(&EQUIVALENCES));
        let (expected, case) = (model::compare::key(&text, level), format!("{level:?} of {}", hex(&text)));
        assert_eq!(key(&text, level), expected, "{case}");
        assert_eq!(caller.run(&Operation::Fold(level), &text), Ok(widen(&expected)), "{case}");
        let mut roomy = vec![0; expected.len() + 256];
        assert_eq!(fold_into(&text, level, &mut roomy).map(|len| &roomy[..len]), Ok(&expected[..]), "{case}");
        assert_eq!(is_key(&text, level), Ok(text == expected), "{case}");
        assert_eq!(is_key(&expected, level), Ok(true), "{case}");

        let lower = key(&text, EQUIVALENCES[choices.below(level as usize + 1)]);
        assert_eq!(equivalent(&lower, &text, level), Ok(true), "{case}");
        assert_eq!(hash(&lower, level, 1), hash(&text, level, 1), "{case}");
        assert_ne!(hash(&text, level, 1), hash(&text, level, 2), "{case}");
        let mut other = lower;
        other.insert(choices.below(other.len() + 1), choices.pick(&[0x61, 0x301, 0x5B0, 0x200B]));
        let same = model::compare::key(&other, level) == expected;
        assert_eq!(equivalent(&text, &other, level), Ok(same), "{case} and {}", hex(&other));
        assert_eq!(hash(&other, level, 1) == hash(&text, level, 1), same, "{case} and {}", hex(&other));
    }
}

#[test]
fn the_corpus_has_the_keys_of_the_model() {
    for path in outside::text_files("TEXTEL_CORPUS", "").unwrap_or_default() {
        let text = utf16(&std::fs::read_to_string(&path).unwrap());
        let text = &text[..text.len().min(scaled(usize::MAX, 10_000, 1_000))];
        for level in EQUIVALENCES {
            assert!(key(text, level) == model::compare::key(text, level), "{} at {level:?}", path.display());
        }
    }
}

/// The kernels copy a run in one of two widths, by how many odd units its block has.
#[test]
fn a_run_of_any_length_is_copied_among_any_number_of_odd_units() {
    for (odd, run) in [0, 3, 9, 20].into_iter().flat_map(|odd| (0..140).map(move |run| (odd, run))) {
        let letters: String = ('A'..='z').cycle().take(run).collect();
        let text = utf16(&format!("{}{letters}É{letters}", "É".repeat(odd)));
        assert_eq!(
            key(&text, Equivalence::Caseless),
            model::compare::key(&text, Equivalence::Caseless),
            "{}",
            hex(&text)
        );
    }
}

#[test]
fn a_nukta_between_lone_surrogates_stays() {
    let text = [0xD83D, 0x93C, 0xDE00];
    assert_eq!(key(&text, Equivalence::Lenient), text);
}
