//! The yearly price: a few questions, the total, and the bill.

use crate::{
    binding::{FormBinding, PricedForm},
    elements::{Button, Paragraph, paragraph, redrawn},
    fields::{FieldFold, Fields},
    memos::{derive, shielded},
    report::{HeadlineBox, Report, ReportTable},
};
use leptos::prelude::*;
use std::sync::Arc;
use varmepris::Group;
use varmepris_present::{
    calculator::{Setup, Typing},
    field::Field,
    form::{STANDARD_FLAT, STANDARD_HOUSE},
    report,
    year::YearState,
};
use varmepris_words::{Phrase, messages as m, say};

#[component]
pub(crate) fn YearQuestions(
    binding: Arc<FormBinding>,
    year: ArcMemo<Arc<YearState>>,
) -> impl IntoView {
    let lang = binding.lang;
    let main_fields = derive(&year, |year| fields_where(year, |group| group == Group::Main));
    // Most keystrokes are in a main field, and change nothing in the folds.
    let fields = shielded(derive(&year, |year| fields_where(year, |group| group != Group::Main)));
    view! {
        <div class="ask">
            <Fields binding=binding.clone() fields=main_fields groups=&[Group::Main] />
            <FieldFold
                binding=binding.clone()
                fields=fields.clone()
                groups=&[Group::Estimate, Group::Assumption]
                summary=&m::DONT_KNOW
                clone:binding
                clone:fields
            >
                <Estimating binding=binding.clone() fields=fields.clone() year=year.clone() />
            </FieldFold>
            <FieldFold
                binding=binding.clone()
                fields=fields.clone()
                groups=&[Group::Temperature]
                summary=&m::FOLD_TEMPERATURE
                clone:binding
                clone:fields
            >
                <div>
                    {paragraph("help", say!(lang, TEMPERATURE_INTRO))}
                    <Fields
                        binding=binding.clone()
                        fields=fields.clone()
                        groups=&[Group::Temperature]
                    />
                </div>
            </FieldFold>
            <FieldFold
                binding=binding.clone()
                fields=fields.clone()
                groups=&[Group::Months]
                summary=&m::FOLD_MONTHS
            />
            <FieldFold binding fields groups=&[Group::More] summary=&m::FOLD_MORE />
        </div>
    }
}

fn fields_where(year: &YearState, is_wanted: fn(Group) -> bool) -> Vec<Field> {
    year.questionnaire.fields.iter().filter(|field| is_wanted(field.group)).cloned().collect()
}

/// Offers an estimate or a standard home to a visitor who does not know their heat.
#[component]
fn Estimating(
    binding: Arc<FormBinding>,
    fields: ArcMemo<Vec<Field>>,
    year: ArcMemo<Arc<YearState>>,
) -> impl IntoView {
    let lang = binding.lang;
    let estimate = derive(&year, |year| {
        let estimate = year.bill().and_then(|bill| bill.estimate.as_ref());
        estimate.map(|estimate| estimate.explanation.clone()).unwrap_or_default()
    });
    let home = |label: &Phrase, home| {
        let form = binding.form.clone();
        view! { <Button label=label.get(lang) on_press=move || form.write().choose_home(home) /> }
    };
    let house = home(&m::STANDARD_HOUSE, STANDARD_HOUSE);
    let flat = home(&m::STANDARD_FLAT, STANDARD_FLAT);
    view! {
        <div>
            <Fields binding=binding.clone() fields=fields.clone() groups=&[Group::Estimate] />
            <Paragraph class="estimate" text=estimate />
            <FieldFold binding fields groups=&[Group::Assumption] summary=&m::ASSUMPTIONS />
            {paragraph("help", say!(lang, OR_TAKE_STANDARD))}
            <div class="buttons">{house}{flat}</div>
        </div>
    }
}

#[component]
pub(crate) fn YearAnswer(
    setup: Arc<Setup>,
    binding: Arc<FormBinding>,
    year: ArcMemo<Arc<YearState>>,
    painted: ArcMemo<Arc<PricedForm>>,
) -> impl IntoView {
    let form = binding.form.clone();
    let lang = binding.lang;
    let is_typing = binding.is_typing.clone();
    let second_hand = paragraph("help", setup.second_hand());
    let total = derive(&year, {
        let setup = setup.clone();
        move |year| setup.total(year, Typing::ongoing_if(is_typing.get()))
    });
    let whose = derive(&year, {
        let setup = setup.clone();
        move |year| setup.whose_total(year, &form.read())
    });
    let over_time = derive(&painted, {
        let setup = setup.clone();
        move |painted| setup.over_time(&painted.year, &painted.form)
    });
    let announced = derive(&over_time, |over_time| over_time.announced.clone());
    let chart = redrawn(move || {
        let table = over_time.read().chart.clone()?;
        Some(view! { <div class="history" part="chart"><ReportTable table /></div> })
    });
    let today = setup.today;
    let answers = derive(&painted, move |painted| {
        report::answers(&painted.year.questionnaire.fields, today, lang)
    });
    let is_typing = binding.is_typing.clone();
    let blocks =
        derive(&year, move |year| setup.year_report(year, Typing::ongoing_if(is_typing.get())));
    view! {
        <div class="answer">
            <div class="total">
                {redrawn(move || view! { <HeadlineBox part="total" headline=total.get() /> })}
                <Paragraph class="announced" text=announced />
                <Paragraph class="example" text=whose />
                {second_hand}
            </div>
            <div class="printed">{redrawn(move || view! { <ReportTable table=answers.get() /> })}</div>
            <Report blocks />
            {chart}
        </div>
    }
}
