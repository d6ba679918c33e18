//! What is open after a line of Markdown.

/// Of the list items and quotations that hold a line, the outermost first. An item takes a bit for each column
/// that its text is indented by, which is at least two, and a quotation takes one. The last bit of each is set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Containers(u64);

impl Containers {
    pub const QUOTATION: usize = 1;

    /// The sum of the widths.
    pub fn width(self) -> usize {
        (u64::BITS - self.0.leading_zeros()) as usize
    }

    pub fn widths(self) -> impl Iterator<Item = usize> {
        let mut bits = self.0;
        std::iter::from_fn(move || {
            let width = (bits != 0).then(|| bits.trailing_zeros() + 1)?;
            bits = bits.unbounded_shr(width);
            Some(width as usize)
        })
    }

    /// The outer ones, whose widths add up to `width`.
    pub fn outer(self, width: usize) -> Containers {
        Containers(self.0 & !u64::MAX.unbounded_shl(width as u32))
    }

    /// With one more inside, unless the nesting is too deep.
    pub fn with(self, width: usize) -> Option<Containers> {
        Some(Containers(self.0 | 1u64.checked_shl((self.width() + width - 1) as u32)?))
    }
}

/// The block that the next line may go on with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Leaf {
    #[default]
    None,
    /// Only in a cursor: nothing is open at the end of its piece, so that need not be read again.
    NoneAtEnd,
    Paragraph,
    Table,
    IndentedCode,
    /// With the kind of its end, as `html` numbers them.
    Html(u32),
    /// With its sign.
    FrontMatter(u32),
    Fence(Fence),
}

/// Its length, and in the lowest bit whether it is of tildes. With one number for each kind, a leaf stays in registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fence(u32);

impl Fence {
    /// A longer fence is taken to be this long.
    const LONGEST: usize = (1 << 28) - 1;

    pub fn new(sign: u8, len: usize) -> Fence {
        Fence((len.min(Fence::LONGEST) as u32) << 1 | u32::from(sign == b'~'))
    }

    pub fn sign(self) -> u8 {
        if self.0 & 1 == 0 { b'`' } else { b'~' }
    }

    pub fn len(self) -> usize {
        (self.0 >> 1) as usize
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct State {
    pub(super) containers: Containers,
    pub(super) leaf: Leaf,
}

impl State {
    pub const NONE_AT_END: State = State { containers: Containers(0), leaf: Leaf::NoneAtEnd };
    /// The sign and the length of the fence that is open.
    pub fn fence(self) -> Option<(u16, usize)> {
        if let Leaf::Fence(fence) = self.leaf { Some((fence.sign().into(), fence.len())) } else { None }
    }

    pub fn to_bits(self) -> (u64, u32) {
        let (tag, value) = match self.leaf {
            Leaf::None => (0, 0),
            Leaf::NoneAtEnd => (0, 1),
            Leaf::Paragraph => (1, 0),
            Leaf::Table => (2, 0),
            Leaf::IndentedCode => (3, 0),
            Leaf::Html(end) => (4, end),
            Leaf::FrontMatter(sign) => (5, sign),
            Leaf::Fence(fence) => (6, fence.0),
        };
        (self.containers.0, value << 3 | tag)
    }

    pub fn from_bits(containers: u64, leaf: u32) -> State {
        let (tag, value) = (leaf & 7, leaf >> 3);
        let leaf = match tag {
            0 if value == 0 => Leaf::None,
            0 => Leaf::NoneAtEnd,
            1 => Leaf::Paragraph,
            2 => Leaf::Table,
            3 => Leaf::IndentedCode,
            4 => Leaf::Html(value),
            5 => Leaf::FrontMatter(value),
            _ => Leaf::Fence(Fence(value)),
        };
        State { containers: Containers(containers), leaf }
    }
}
