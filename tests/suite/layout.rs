//! Each folder of `src` uses only those below it, and the kernels keep to their floor plan.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// From the top down. `about` is a file.
const JOBS: [&str; 10] =
    ["ffi", "about", "cut", "compare", "rewrite", "measure", "segment", "scan", "unicode", "base"];

/// `depth` is how many `super`s lead from `path` to its job's module.
fn check(path: &Path, depth: usize, allowed: &[&str]) {
    if path.is_dir() {
        for entry in path.read_dir().unwrap() {
            let inner = entry.unwrap().path();
            check(&inner, depth + usize::from(!inner.ends_with("mod.rs")), allowed);
        }
        return;
    }
    if path.extension().is_some_and(|extension| extension == "bin") {
        return;
    }
    let source = std::fs::read_to_string(path).unwrap();
    let library = source.split("#[cfg(test)]").next().unwrap();
    for line in library.lines().filter(|line| !line.trim_start().starts_with("//")) {
        for rest in line.split("crate::").skip(1) {
            let name = rest.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').next().unwrap();
            assert!(allowed.contains(&name), "{}: {line}", path.display());
        }
        assert!(!line.contains(&"super::".repeat(depth + 1)), "{}: {line}", path.display());
    }
}

#[test]
fn no_import_goes_upward_or_through_the_public_paths() {
    for entry in Path::new(env!("CARGO_MANIFEST_DIR")).join("src").read_dir().unwrap() {
        let path = entry.unwrap().path();
        if !path.ends_with("lib.rs") {
            let level = JOBS.iter().position(|&job| path.file_stem().unwrap() == job);
            check(&path, 0, &JOBS[level.unwrap_or_else(|| panic!("{} is no job", path.display()))..]);
        }
    }
}

/// Each file of `src/scan` by the path of its module, with its source but for comments and tests.
fn kernel_sources() -> BTreeMap<Vec<String>, String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/scan");
    let (mut sources, mut pending) = (BTreeMap::new(), vec![root.clone()]);
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
            continue;
        }
        let module = path.strip_prefix(&root).unwrap().with_extension("");
        let names = module.iter().map(|name| name.to_str().unwrap().to_owned()).filter(|name| name != "mod");
        let source = std::fs::read_to_string(&path).unwrap();
        let lines = source.split("#[cfg(test)]").next().unwrap().lines();
        sources.insert(names.collect(), lines.filter(|line| !line.trim_start().starts_with("//")).collect());
    }
    sources
}

/// The paths that `source` names, with each `a::{b, c}` spelt out.
fn paths_in(source: &str) -> Vec<Vec<String>> {
    let (mut paths, mut open, mut path) = (Vec::new(), Vec::<Vec<String>>::new(), Vec::new());
    let spaced = source.replace("::{", " ( ").replace("::", " ").replace('}', " ) ").replace(',', " , ");
    for statement in spaced.split(';').filter_map(|statement| statement.rsplit_once("use ")) {
        for token in statement.1.split_whitespace().chain([","]) {
            match token {
                "(" => open.push(path.clone()),
                "," | ")" => {
                    paths.push(path);
                    if token == ")" {
                        open.pop();
                    }
                    path = Vec::new();
                }
                name if path.is_empty() => {
                    path = [open.last().cloned().unwrap_or_default(), vec![name.into()]].concat()
                }
                name => path.push(name.into()),
            }
        }
    }
    let words = source.split(|c: char| !c.is_ascii_alphanumeric() && c != '_' && c != ':');
    let plain = words.filter(|word| word.contains("::") && !word.ends_with("::"));
    paths.extend(plain.map(|word| word.split("::").map(String::from).collect()));
    paths
}

#[test]
fn the_kernels_have_a_folder_a_job_and_no_two_files_of_one_name() {
    let sources = kernel_sources();
    let folders: BTreeSet<_> = sources.keys().filter_map(|module| module.first()).collect();
    let expected = ["boundaries", "clusters", "code_points", "columns", "keys", "lanes", "search"];
    assert!(folders.iter().eq(&expected.each_ref()), "{folders:?}");
    let mut names = BTreeSet::new();
    assert_eq!(sources.keys().find(|module| !names.insert(module.last())), None);
}

#[test]
fn the_kernels_have_one_dispatch_and_one_home_for_intrinsics() {
    for (module, source) in kernel_sources() {
        let in_lanes = module.first().is_some_and(|folder| folder == "lanes");
        assert_eq!(source.contains("InstructionSet"), module.is_empty(), "{module:?}");
        assert!(in_lanes || !source.contains("arch::") && !source.contains("target_feature"), "{module:?}");
        assert_eq!(
            source.matches("trait ").count() * usize::from(in_lanes),
            usize::from(module == ["lanes"])
        );
    }
}

#[test]
fn no_imports_of_the_kernels_go_round_in_a_circle() {
    let sources = kernel_sources();
    let resolve = |from: &[String], path: &[String]| {
        let (mut module, rest) = match path {
            [root, scan, rest @ ..] if root == "crate" && scan == "scan" => (Vec::new(), rest),
            [root, ..] if root == "crate" => return None,
            _ => (from.to_vec(), path),
        };
        for name in rest {
            match name.as_str() {
                "super" => drop(module.pop()?),
                "self" => {}
                _ if sources.contains_key(&[&module[..], std::slice::from_ref(name)].concat()) => {
                    module.push(name.clone())
                }
                _ => break,
            }
        }
        (module != from).then_some(module)
    };
    let imports = |(module, source): (&Vec<String>, &String)| {
        (module.clone(), paths_in(source).iter().filter_map(|path| resolve(module, path)).collect())
    };
    let mut left: BTreeMap<_, BTreeSet<_>> = sources.iter().map(imports).collect();
    assert!(left.values().flatten().count() > sources.len(), "the imports were not understood");
    while let Some(leaf) = left.iter().find(|(_, used)| used.iter().all(|module| !left.contains_key(module)))
    {
        left.remove(&leaf.0.clone());
    }
    assert!(left.is_empty(), "these are in a circle, or use one: {:?}", left.keys());
}
