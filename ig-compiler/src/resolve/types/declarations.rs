//! `enum`, `struct` and `type` items.

use crate::diagnostic::{Code, Report};
use crate::ir::{Field, Options, StandardTrait, Type, TypeForm, TypeItem, Variant};
use crate::limits::TYPE_FIELDS;
use crate::resolve::items::defined_twice;
use crate::resolve::resolver::Resolver;
use crate::source::Span;
use crate::syntax::view::{FieldView, MembersView, Name, TypeItemView, VariantView};
use crate::syntax::words;
use std::collections::{HashMap, HashSet};

/// Besides the primitive types: the names that a type would hide from a graph or from generated code.
const RESERVED: [&str; 12] = [
    "Option", "Vec", "String", "Some", "None", "usize", "isize", "i128", "u128", "char", "core",
    "std",
];

impl<'a> Resolver<'a> {
    /// Another file may repeat a type, if it says exactly the same.
    pub fn declare_type(&mut self, view: &TypeItemView<'a>) -> Option<Type> {
        let Name { text: name, span } = view.name;
        if RESERVED.contains(&name) || Type::primitives().any(|it| it.0 == name) {
            let report =
                Report::new(Code::NameClash, span, format!("the name `{name}` is built in"));
            return self.error(report.help("choose another name"));
        }
        self.are_rust_names([view.name]).then_some(())?;
        let form = match &view.members {
            MembersView::Enum(variants) => TypeForm::Enum(self.variants(view.name, variants)?),
            MembersView::Struct(fields) => TypeForm::Struct(self.fields(fields)?),
            MembersView::Host(rust) => TypeForm::Host(rust.clone()),
        };
        self.fits_limits(&form, span).then_some(())?;
        if let Some(&(earlier, first)) = self.items.first_types.get(name) {
            let spell = |form| self.catalog.declaration(name, form);
            let (own, other) = (spell(&form), spell(self.catalog.form(earlier)?)?);
            if own.as_ref() == Some(&other) {
                return Some(earlier);
            }
            // A clash within one file has been reported already.
            let help = format!("rename this one, or repeat the first exactly: `{other}`");
            self.reports.extend(
                (first.file != span.file).then(|| defined_twice(name, span, first).help(help)),
            );
            return None;
        }
        let derives = self.derives(&view.derives, &form);
        let item = TypeItem { span, docs: view.docs.clone(), derives, is_extern: false };
        let ty = self.catalog.define(name.into(), form, Some(item));
        self.items.first_types.insert(name, (ty, span));
        Some(ty)
    }

    /// Reports any name that comes twice, or that Rust cannot have.
    fn are_rust_names(&mut self, names: impl IntoIterator<Item = Name<'a>>) -> bool {
        let (mut taken, reported) = (HashMap::new(), self.reports.len());
        for Name { text, span } in names {
            if text == "_" || words::RUST_PATH.contains(&text) {
                let report =
                    Report::new(Code::Syntax, span, format!("`{text}` cannot be a name in Rust"));
                self.report(report.help("choose another name"));
            } else if let Some(first) = taken.insert(text, span) {
                self.report(defined_twice(text, span, first));
            }
        }
        self.reports.len() == reported
    }

    fn variants(&mut self, owner: Name<'a>, views: &[VariantView<'a>]) -> Option<Vec<Variant>> {
        if views.is_empty() {
            let report =
                Report::new(Code::TypeMismatch, owner.span, "an enum needs at least one variant");
            return self.error(
                report.help(format!("list them, as in `enum {} {{ On, Off }}`", owner.text)),
            );
        }
        if let Some(extra) = views.get(TYPE_FIELDS) {
            let report = Report::new(
                Code::LimitExceeded,
                extra.name.span,
                "an enum has at most 4,096 variants",
            );
            return self.error(report.help("use an integer type"));
        }
        let has_names = self.are_rust_names(views.iter().map(|it| it.name));
        let (mut variants, mut taken, mut previous) = (Vec::new(), HashMap::new(), Some(-1_i64));
        for VariantView { name, docs, number: given } in views {
            previous = match (*given, previous) {
                (Some(given), _) => self.integer(given),
                (None, Some(i64::MAX)) => self.error(
                    Report::new(
                        Code::OutOfRange,
                        name.span,
                        "the number of this variant does not fit an `i64`",
                    )
                    .help("give it a number of its own"),
                ),
                (None, previous) => previous.map(|it| it + 1),
            };
            let (Some(number), span) = (previous, given.map_or(name.span, |it| it.span)) else {
                continue;
            };
            if let Some(first) = taken.insert(number, span) {
                let report = Report::new(
                    Code::NameClash,
                    span,
                    format!("two variants have the number {number}"),
                );
                self.report(
                    report.related(first, "the other one").help("give each a number of its own"),
                );
            }
            let full_name = format!("{}::{}", owner.text, name.text);
            variants.push(Variant {
                name: name.text.into(),
                full_name,
                number,
                is_numbered: given.is_some(),
                docs: docs.clone(),
            });
        }
        (has_names && taken.len() == views.len()).then_some(variants)
    }

    fn fields(&mut self, views: &[FieldView<'a>]) -> Option<Vec<Field>> {
        let has_names = self.are_rust_names(views.iter().map(|it| it.name));
        let fields = Vec::from_iter(views.iter().map(|view| {
            let ty = self.ty(view.ty)?;
            let bound = self.bound(view.bound.as_ref(), ty)?;
            Some(Field { name: view.name.text.into(), ty, bound, docs: view.docs.clone() })
        }));
        fields.into_iter().collect::<Option<_>>().filter(|_| has_names)
    }

    /// What a `derive` asks for, each once, without what a type of this form cannot have.
    pub fn derives(&mut self, paths: &[(String, Span)], form: &TypeForm) -> Vec<String> {
        let (mut derives, mut seen) = (Vec::new(), HashSet::new());
        for (path, span) in paths {
            let standard = StandardTrait::named(path);
            let obstacle = standard
                .and_then(|it| form.parts().find(|&ty| !self.catalog.traits(ty).may_have(it)));
            if let Some(ty) = obstacle {
                let message = format!(
                    "`{path}` cannot be derived, since {} is not `{path}`",
                    self.catalog.with_article(ty)
                );
                self.report(
                    Report::new(Code::TypeMismatch, *span, message)
                        .help("remove it: a type derives what it can by itself"),
                );
            } else if self.is_rust_path(path, *span)
                && seen.insert(standard.map_or(path.as_str(), |it| it.name()))
            {
                derives.push(path.clone());
            }
        }
        derives
    }

    /// With `extern_robot`: marks the types that were generated with the trait. Those are the ones in
    /// its methods, and the others of the files that it was compiled from.
    pub fn mark_extern_types(&mut self, options: &Options) {
        if options.extern_robot.is_none() {
            return;
        }
        let in_methods =
            self.catalog.reached_from(self.robot.callees.iter().flat_map(|it| it.types()));
        let files = self.files_of_robot();
        for id in in_methods.ids() {
            if let Some(item) = &mut self.catalog.types[id].item {
                item.is_extern = in_methods[id] || files.contains(&item.span.file);
            }
        }
    }
}
