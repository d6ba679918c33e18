//! The versions and the choice of kernel.

use icu_properties::CodePointMapData;
use icu_properties::props::GeneralCategory;

use crate::outside::say;

#[test]
fn the_dependencies_follow_the_same_unicode_version() {
    let (major, minor, patch) = unicode_segmentation::UNICODE_VERSION;
    assert_eq!(format!("{major}.{minor}.{patch}"), textel::UNICODE_VERSION);
    let (major, minor, patch) = unicode_normalization::UNICODE_VERSION;
    assert_eq!(format!("{major}.{minor}.{patch}"), textel::UNICODE_VERSION);

    // ICU4X states no version, but no two versions have the same characters.
    let private = [GeneralCategory::Unassigned, GeneralCategory::PrivateUse];
    for character in '\0'..=char::MAX {
        let assigned = !private.contains(&CodePointMapData::<GeneralCategory>::new().get(character));
        assert_eq!(assigned, unicode_normalization::char::is_public_assigned(character), "{character:?}");
    }
}

/// The kernels that this processor can run, the fastest last.
fn usable_kernels() -> Vec<&'static str> {
    let vector_kernels = [
        #[cfg(target_arch = "x86_64")]
        ("avx2", is_x86_feature_detected!("avx2") && is_x86_feature_detected!("bmi2")),
        #[cfg(target_arch = "x86_64")]
        ("avx512", cfg!(avx512_model) || is_x86_feature_detected!("avx512vbmi2")),
        ("neon", cfg!(all(target_arch = "aarch64", target_endian = "little"))),
    ];
    let usable = vector_kernels.into_iter().filter_map(|(name, usable)| usable.then_some(name));
    std::iter::once("scalar").chain(usable).collect()
}

#[test]
fn the_kernel_is_the_one_asked_for_or_else_the_fastest() {
    let (wanted, usable) = (std::env::var("TEXTEL_KERNEL").unwrap_or_default(), usable_kernels());
    let expected = usable.iter().find(|&&name| name == wanted).or(usable.last());
    assert_eq!(Some(&textel::kernel()), expected);
    if !wanted.is_empty() && wanted != textel::kernel() {
        say(format_args!(
            "skipped: the {wanted} kernel cannot run here, so this run tests {}",
            textel::kernel()
        ));
    }
}
