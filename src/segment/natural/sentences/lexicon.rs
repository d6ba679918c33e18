//! The words whose form does not show what they do beside a full stop.
//!
//! The rules take no language, so one list serves all, and it leaves out what is a common word in another
//! language. A word that is listed with a capital counts only with one. Single letters, dotted letters and words
//! with no vowel are `SHORT` without being listed.

/// A set of the roles below.
pub type Roles = u32;

/// An abbreviation that always has more after it.
pub const TITLE: Roles = 1;
/// One that may have a name after it, and ends a sentence only before an `OPENER` or after a number.
pub const SHORT: Roles = 2;
/// One that ends a sentence before a capital, but not before a digit or lower case.
pub const FINAL: Roles = 4;
/// A word that has a capital only at the start of a sentence. Those in lower case open one even without.
pub const OPENER: Roles = 8;
/// The articles of German, and the months and nouns that follow a number with a full stop.
pub const BEFORE_ORDINAL: Roles = 16;
pub const AFTER_ORDINAL: Roles = 32;
/// A word that a number belongs to, even if the line is wrapped between them.
pub const BEFORE_NUMBER: Roles = 64;
const ROLE_BITS: u32 = 7;

/// The most units of a listed word.
pub const LONGEST: usize = 11;

const LISTS: [(Roles, &str); 7] = [
    (TITLE, TITLES),
    (SHORT, SHORTS),
    (FINAL, FINALS),
    (OPENER, OPENERS),
    (BEFORE_ORDINAL, BEFORE_ORDINALS),
    (AFTER_ORDINAL, AFTER_ORDINALS),
    (BEFORE_NUMBER, BEFORE_NUMBERS),
];

// Each list has a line for each language or family: English, German, Dutch, the Nordic languages and Finnish,
// French, Iberian, Italian and Romanian, Slavic in Latin letters, the rest in Latin letters, and other scripts.

const TITLES: &str = "
    mr mrs Ms Mx Messrs dr prof Rev Revd Hon Pres Gov Sen Sens Rep Reps Gen Col Maj Capt Lt Lieut Sgt Cpl Pvt Adm
        Cmdr Cdr Brig Supt Insp Det Atty Amb Asst Mt vs cf e.g i.e viz P.S
    Hr Hrn Frl bzw vgl ggf inkl exkl zzgl evtl sog bspw insb z.b d.h Dipl Hl Hrsg geb ehem
    dhr mevr mw drs Ir bijv bijz d.w.z o.a o.m t.o.v m.b.t i.p.v zgn resp
    bl.a f.eks t.ex fr.o.m jf jfr dvs pga ifm iflg vedr ekskl esim t.d
    Mme Mlle Mgr p.ex
    sra srta sres dra dña Dª Lic Arq profa Excmo Excma Ilmo Exmo Exma p.ej
    Sig sigg dott avv ing Geom Rag Egr Spett cfr Dl Dna
    mgr inż hab ks płk ppłk mjr kpt tzw m.in np MUDr JUDr PhDr RNDr MVDr tzv např napr popř tj npr tzn
    Doç Yrd Sn Bkz örn Uzm özv ifj ún PGS ThS
    проф акад доц тов напр св ул вул просп пл оз т.е т.к т.зв ср
    κ κα κκ δρ καθ π.χ δηλ βλ
    डॉ डा प्रो श्री मि ডা ডঃ ড মো திரு డా ಡಾ ഡോ ശ്രീ ਡਾ ડૉ";

const SHORTS: &str = "
    Jr Sr St Ste Ft Inc Ltd Co Corp Bros Dept Univ Assn Ave Blvd Esq approx incl excl ed eds Calif Fla Mich Conn
        Tenn Ariz Okla Colo Minn Wis Ore
    Mio Mrd Std Tel Str Abt Bez Kfm Mag u kath ev röm griech engl franz ital russ dt österr schweiz amerik
        allg eigtl einschl entspr gegr urspr verh
    afk blz mln mld evt ong
    kl adm tidl hhv ang ifl ns
    apr boul Cie éd
    avda Sta Sto Ud Uds Vd Vds Cía Ltda EE Pe
    Sen On
    ul pl im św gen prez woj pow gm doc Bc sv tř gosp
    Av Alb Org Mah Cad Sok Apt Şti Tp Kft
    им ім ген рус англ нем фр франц лат греч итал исп укр е о см обл пос гос тыс млн млрд ред изд пер ок
    αγ εκατ δισ χιλ
    ए बी सी डी ई एफ जी एच जे के एल एम एन पी क्यू आर एस टी यू वी डब्ल्यू एक्स वाई जेड रु
    এম এস এন ডি বি সি পি எம் எஸ் என் ஆர் எல் ரூ ఎం ఎస్ ఆర్ ಎಂ ಎಸ್ ಆರ್ എം എസ് ആർ";

const FINALS: &str = "
    etc no nos vol vols fig figs eq ch chap sec sect art para pp op ca est pop tel ext ref min max avg misc ibid al tv cd dvd pc sms wc pdf km kg cm mm ml
        jan feb mar apr jun jul aug sep sept oct nov dec
    usw nr anm ziff gem abb abs kap tab okt dez mind
    enz pag
    osv m.m m.fl kr pct mio mia mill av sid nro jne yms ym stk
    env janv févr avr juil déc
    pág págs núm cap aprox séc
    ecc artt pagg lett alin lit cca
    itd itp ok godz ur rys ryc obr odd zák proc god atd apod aj tys tis mil zł ust poz odst písm str čl itn
    stb utt vb vd dll dsb hlm
    д п др т.д т.п н.э руб коп грн долл стр рис табл гл ст кв тел род ум мин макс вып ал
    κλπ κ.λπ κ.ά σελ αρ αριθ παρ";

const OPENERS: &str = "
    the An A i it he she they we you this that these those there his her its their our my your but And Yet So If
        In On At As By For From With To Of When While Where what why how who Which After Before Since Although
        However Then Now Some Many Most All Both Each No Not One Other Such Here Also Even Is Are Was Did Do Does
        Please thanks
    Der Die Das Dem Den Ein Eine Er Sie Es Wir Ich Im Am Auch Aber Und Doch Dann Dabei Damit Danach Diese Dieser
        Dieses Dies Nach Bei Mit Für Auf Aus Seit Wenn Als Wie Sein Seine Ihre Man Zu
    Het Een Hij Zij Ze Ik Wij Dit Dat Deze Op Maar Ook Na Bij Voor Met Toen
    Det Han Hun Hon Jeg Jag Vi Men Och Og En Et Ett Denne Dette Detta På Se Hän Tämä
    Le Les Un Une Il Elle Ils Elles Je Nous Vous Ce Cette Ces Cela Mais Dans Pour Par Au Après Son Sa Ses À
    La El Los Las Una Este Esta Esto Pero Por Para Con Sin Su Sus Como Ele Ela Eles Os O Um Uma Em Mas Não Com
    Lo Gli È Nel Nella Questo Questa Ma Non Per Si În
    W Z V Na Po Od Ale Jak Jest Ten Ta Tento Podle Nie U
    Bu Bir Ancak Az Ez
    В На Он Она Они Оно Мы Я Это Этот Эта Эти Но И А С К У О По При Для Из За Как Так Его Ее Их Если Когда После
        Однако Не Він Вона Вони Це Але З Той Това
    Ο Η Το Οι Τα Στην Στο Αυτό";

const BEFORE_ORDINALS: &str = "
    der die das dem den des am im vom zum zur beim ins ans ein eine einem einen einer eines sein seine seinem
        seinen seiner seines ihr ihre ihrem ihren ihrer ihres mein meinem meinen unser unserem unseren jeder jede
        jedes jedem jeden diesem diesen dieser";

const AFTER_ORDINALS: &str = "
    Januar Jänner Februar März April Mai Juni Juli August September Oktober November Dezember Jan Feb Febr Apr Aug
        Sep Sept Okt Nov Dez Jahrhundert Jh Jahrestag Geburtstag Weltkrieg Bundesliga Liga Platz Minute Spieltag
        Klasse Auflage Stock Armee Division Chr
    januar februar marts mars april maj mai juni juli august september oktober november december desember
    ledna února března dubna května června července srpna září října listopadu prosince století
    januára februára marca apríla mája júna júla augusta septembra októbra novembra decembra januarja februarja
        aprila maja junija julija avgusta oktobra
    Dünya Lig Ordu Kolordu Yüzyıl Sınıf Ceza FC";

const BEFORE_NUMBERS: &str = "
    section article paragraph clause chapter page figure table version number of at in by from than
    abschnitt artikel absatz kapitel seite von van chapitre de artículo capítulo página artigo articolo di";

struct Lexicon {
    /// Open addressing. A slot has a fingerprint, then the roles with a capital, then those without. 0 is free.
    slots: [u32; SLOTS],
    /// A bit for the last three letters of each abbreviation.
    endings: [u8; 1024],
}

const SLOTS: usize = 2048;

static LEXICON: Lexicon = {
    let (mut slots, mut endings, mut ending, mut list) = ([0; _], [0; _], [0; 3], 0);
    while list < LISTS.len() {
        let (role, mut rest) = (LISTS[list].0, LISTS[list].1.as_bytes());
        let (mut hash, mut len, mut needs_capital) = (0, 0, false);
        loop {
            let (unit, after) = match *rest {
                [] => (0x20, rest),
                [a @ 0..0x80, ref after @ ..] => (a as u16, after),
                [a @ 0xC0..0xE0, b, ref after @ ..] => ((a as u16 & 0x1F) << 6 | b as u16 & 0x3F, after),
                [a, b, c, ref after @ ..] => {
                    ((a as u16) << 12 | (b as u16 & 0x3F) << 6 | c as u16 & 0x3F, after)
                }
                _ => unreachable!(),
            };
            if unit > 0x20 {
                needs_capital |= len == 0 && fold(unit) != unit;
                (hash, len) = (mix(hash, unit), len + 1);
                ending = [ending[1], ending[2], fold(unit)];
            } else if len > 0 {
                assert!(len <= LONGEST);
                let slot = slot_of(&slots, hash);
                slots[slot] |= fingerprint(hash) | role << ROLE_BITS | if needs_capital { 0 } else { role };
                if role <= FINAL {
                    endings[ending_bit(ending) / 8] |= 1 << (ending_bit(ending) % 8);
                }
                (hash, len, needs_capital) = (0, 0, false);
            }
            if rest.is_empty() {
                break;
            }
            rest = after;
        }
        list += 1;
    }
    Lexicon { slots, endings }
};

/// Lower case, for the letters that the lists have.
#[inline(always)]
pub const fn fold(unit: u16) -> u16 {
    match unit {
        0x41..=0x5A | 0xC0..=0xDE | 0x391..=0x3AB | 0x410..=0x42F => unit + 0x20,
        0..0x100 => unit,
        0x100..=0x137 | 0x14A..=0x177 => unit | 1,
        0x139..=0x148 | 0x179..=0x17E => unit + (unit & 1),
        0x400..=0x40F => unit + 0x50,
        _ => unit,
    }
}

#[inline(always)]
const fn mix(hash: u64, unit: u16) -> u64 {
    (hash.rotate_left(23) ^ fold(unit) as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}

const fn fingerprint(hash: u64) -> u32 {
    ((hash >> 32) as u32) << (2 * ROLE_BITS)
}

/// The slot that has this hash, or the free one where it would be.
#[inline(always)]
const fn slot_of(slots: &[u32; SLOTS], hash: u64) -> usize {
    let mut slot = (hash >> (64 - SLOTS.ilog2())) as usize;
    while slots[slot] != 0 && (slots[slot] ^ fingerprint(hash)) >> (2 * ROLE_BITS) != 0 {
        slot = (slot + 1) % slots.len();
    }
    slot
}

#[inline(always)]
pub fn roles(word: impl Iterator<Item = u16>, is_capitalised: bool) -> Roles {
    let slot = LEXICON.slots[slot_of(&LEXICON.slots, word.fold(0, mix))];
    slot >> if is_capitalised { ROLE_BITS } else { 0 } & ((1 << ROLE_BITS) - 1)
}

#[inline(always)]
const fn ending_bit([first, second, third]: [u16; 3]) -> usize {
    let packed = (first as u32 & 0x1F) << 10 | (second as u32 & 0x1F) << 5 | third as u32 & 0x1F;
    (packed.wrapping_mul(0x9E37_79B9) >> 19) as usize
}

/// False only if no listed abbreviation ends in these letters, which are small.
#[inline(always)]
pub fn may_end_abbreviation(ending: [u16; 3]) -> bool {
    LEXICON.endings[ending_bit(ending) / 8] >> (ending_bit(ending) % 8) & 1 != 0
}
