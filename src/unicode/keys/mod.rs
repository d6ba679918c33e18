//! What each code point folds to: the rules, and a table that has their answer for most units.

pub mod entry;
pub mod hangul;
pub mod rules;
pub mod scratch;
pub mod steps;

/// Which differences between texts do not count. Each level includes those before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Equivalence {
    /// None: the code units must be equal.
    #[default]
    Exact,
    /// Composed or decomposed: `é` is `e` and U+0301. The key is NFD.
    Canonical,
    /// Letter case too, with full folding: `ß` is `SS`. This is Unicode's canonical caseless match.
    Caseless,
    /// Compatibility forms too, and accents on Latin, Greek and Cyrillic letters. Other Latin letters are
    /// spelled in ASCII: `København` is `Kobenhavn`, and `œuf` is `oeuf`. Marks of other scripts stay.
    Loose,
    /// What people leave out of a search box too: invisible characters, and Arabic and Hebrew vowel marks.
    /// Quotation marks, dashes, spaces and digits are their ASCII forms, katakana is hiragana, and the forms
    /// of Arabic alef, yeh and kaf are one each.
    Search,
    /// What a reader does not notice too. Any run of white space is one space, the nukta goes, candrabindu is
    /// anusvara, chillus and khanda ta are spelled out, teh marbuta is heh, `"` is `″`, and `½` is `1/2`.
    Lenient,
}

impl Equivalence {
    pub(crate) const ALL: [Equivalence; 6] =
        [Self::Exact, Self::Canonical, Self::Caseless, Self::Loose, Self::Search, Self::Lenient];

    #[inline(always)]
    pub(crate) const fn includes(self, other: Equivalence) -> bool {
        self as u8 >= other as u8
    }
}
