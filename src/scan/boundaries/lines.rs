//! The rules of UAX #14 on masks, from the weakest to the strongest.

use super::planes::{Marks, Planes};
use crate::scan::lanes::masks::past_run;
use crate::unicode::codes::line::*;

pub const MARK: u8 = CM;

/// The lanes of each group of classes. Within a group, `variant` tells them apart.
struct Groups<'a> {
    planes: &'a Planes,
    marks: Marks,
    /// The marks that have no base, and so are AL (LB10).
    orphans: u64,
}

impl Groups<'_> {
    #[inline(always)]
    fn of(&self, class: u8) -> u64 {
        self.planes.are(class, GROUP)
    }

    /// The lanes in the group of `class` that agree with it in `bits`.
    #[inline(always)]
    fn variant(&self, class: u8, bits: u8) -> u64 {
        self.planes.are(class, GROUP | bits)
    }

    #[inline(always)]
    fn after(&self, bases: u64) -> u64 {
        self.marks.after(bases)
    }

    #[inline(always)]
    fn past_spaces(&self, lanes: u64) -> u64 {
        past_run(lanes, self.of(SP)).0
    }

    /// LB19 to LB30, which hold where no space comes between. `word_starts` follow sot, a space or a break.
    #[inline(always)]
    fn unspaced(&self, word_starts: u64) -> (u64, u64) {
        let (letters, numbers) = (self.of(AL) | self.orphans, self.of(NU));
        let (alphanumerics, affixes) = (letters | numbers, self.of(PR));
        let (east_asian, hebrew) = (self.planes.have(EAST_ASIAN), self.variant(HL, 2));
        let (hyphens, slashes, closes) = (self.variant(HY, 8), self.variant(SY, 6), self.of(CL));
        let ideographs = self.of(ID) | self.variant(JL, 8);

        let mut joins = self.of(NS) | self.after(self.variant(BB, 2)); // LB21, LB22
        let after_alphanumeric = self.after(alphanumerics);
        joins |= after_alphanumeric & (alphanumerics | affixes); // LB23, LB24, LB25, LB28
        joins |= after_alphanumeric & self.of(OP) & !east_asian; // LB30
        let leading = affixes | self.of(IS) | self.variant(CP, 6 | EAST_ASIAN);
        joins |= self.after(leading) & alphanumerics; // LB24, LB25, LB29, LB30
        joins |= self.after(self.variant(PR, 2)) & ideographs; // LB23a, LB27
        joins |= self.after(ideographs) & self.variant(PO, 2); // LB23a, LB27

        joins |= self.after(hyphens & (word_starts | self.after(self.variant(GL, 2)))) & letters; // LB20a
        joins |= self.after(hyphens & self.after(hebrew)) & !hebrew; // LB21a
        joins |= self.after(slashes) & hebrew; // LB21b
        joins |= self.after(self.variant(HY, 8 | 2)) & numbers; // LB25
        let doubts = self.after(closes | self.of(IS)) & affixes // LB25
                | self.after(slashes) & numbers
                | self.after(affixes) & self.of(OP);

        let (quotes, after_east_asian) = (self.of(QU), self.after(east_asian));
        let parted_initial = self.variant(QU_INITIAL, 2) & after_east_asian & east_asian >> 1;
        let parted_final = self.variant(QU_FINAL, 4) & after_east_asian;
        joins |= quotes & !parted_initial; // LB19, LB19a
        joins |= self.after(quotes) & !(self.after(parted_final) & east_asian); // LB19, LB19a
        (joins, doubts)
    }

    /// LB28a, and the places where it must look past a mark.
    #[inline(always)]
    fn aksaras(&self) -> (u64, u64) {
        let letters = self.variant(AK, 14) | self.variant(DOTTED_CIRCLE, 4);
        let (starts, finals, viramas) =
            (letters | self.variant(AS, 14), self.variant(VF, 14), self.variant(VI, 8));
        let after_start = self.after(starts);
        let joins = self.after(self.variant(AP, 14)) & starts
            | after_start & (finals | viramas | starts & finals >> 1)
            | self.after(after_start & viramas) & letters;
        // A final virama is rare, so marks need looking past only if the block has one, or ends among them.
        let last_lanes = !(self.planes.filled >> 1);
        let may_hide_final = if finals != 0 { u64::MAX } else { self.trailing_marks(last_lanes) >> 1 };
        (joins, after_start & starts & self.marks.hiding_next() & may_hide_final)
    }

    /// The run of marks that reaches `last_lanes`, which may also be half a pair.
    #[inline(always)]
    fn trailing_marks(&self, last_lanes: u64) -> u64 {
        let mut later_bases = !(self.marks.0 | last_lanes);
        for shift in [1, 2, 4, 8, 16, 32] {
            later_bases |= later_bases >> shift;
        }
        !later_bases
    }

    /// LB26, and the places beside a syllable, whose two classes the kernels do not tell apart.
    #[inline(always)]
    fn jamo(&self) -> (u64, u64) {
        let (l, v, t) = (self.variant(JL, 14), self.variant(JV, 14), self.variant(JT, 14));
        let joins = self.after(l) & (l | v) | self.after(v) & (v | t) | self.after(t) & t;
        (joins, self.after(l) & self.of(ID) | self.after(self.of(ID)) & (v | t))
    }
}

/// The lanes that a boundary is before, and those in doubt.
#[inline(always)]
pub fn judge(planes: &Planes) -> (u64, u64) {
    let (spaces, breakers) = (planes.are(SP, GROUP), planes.are(BK, GROUP));
    let word_starts = (spaces | breakers) << 1 | planes.start;
    let all_marks = planes.are(CM, GROUP) & planes.filled;
    let marks = Marks(all_marks & !(word_starts | 1)); // LB9
    let groups = Groups { planes, marks, orphans: all_marks & word_starts };

    let (mut joins, mut doubts) = groups.unspaced(word_starts);
    let ((jamo_joins, jamo_doubts), (aksara_joins, aksara_doubts)) = (groups.jamo(), groups.aksaras());
    let rare = groups.variant(CB, 8);
    joins |= jamo_joins | aksara_joins;
    doubts |= jamo_doubts | aksara_doubts | rare;
    let after_space = spaces << 1;
    joins &= !after_space; // LB18

    let (opens, closes, infixes) = (groups.of(OP), groups.of(CL), groups.of(IS));
    let (quotes, glue, dashes) = (groups.of(QU), groups.of(GL), groups.variant(B2, 2));
    let (initials, finals) = (groups.variant(QU_INITIAL, 2), groups.variant(QU_FINAL, 4));
    joins |= groups.past_spaces(groups.after(dashes)) & dashes; // LB17
    joins |= groups.past_spaces(groups.after(groups.variant(CL, 4))) & groups.variant(NS, 14); // LB16
    joins |= infixes & !(after_space & groups.of(NU) >> 1); // LB15c, LB15d
    joins |= finals & (spaces | breakers | glue | closes | infixes | quotes | !planes.filled) >> 1; // LB15b
    let opening = initials & (word_starts | groups.after(opens | quotes | groups.variant(GL, 2)));
    joins |= groups.past_spaces(groups.after(opens | opening)); // LB14, LB15a
    joins |= closes; // LB13
    joins |= glue & !(after_space | groups.after(groups.variant(HY, 8))); // LB12a
    joins |= groups.variant(WJ, 2) | groups.after(glue); // LB11, LB12
    joins |= marks.0 | groups.variant(ZWJ, 2) << 1; // LB8a, LB9
    joins &= !groups.past_spaces(groups.variant(ZW, 8) << 1); // LB8
    joins |= spaces | breakers; // LB6, LB7
    joins &= !(groups.variant(BK, 8) << 1); // LB4, LB5
    joins |= groups.variant(CR, 2) << 1 & groups.variant(LF, 4); // LB5

    let after_unknown = groups.after(planes.unknown | rare);
    let near_unknown = after_unknown | groups.after(after_unknown);
    doubts |= (initials | finals | infixes) & marks.hiding_next();
    doubts |= groups.past_spaces(near_unknown & spaces) | near_unknown & !spaces;
    (!joins, doubts)
}
