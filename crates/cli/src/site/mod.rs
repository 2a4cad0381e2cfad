//! `varmepris site` writes a static site with a page for each utility.

mod given;
mod output;
mod summary;

use crate::{
    arguments::{SiteRequest, Style},
    built::{read_build, read_logo},
    clock::today,
    exit::{CommandResult, Exit},
    tariffs::built_in,
    terminal,
};
use given::Given;
use summary::Summary;
use varmepris::TariffError;
use varmepris_present::site::Host;
use varmepris_publish::site_files;
use varmepris_website::{Collection, Publisher, Site, SiteTariff, read_utilities};

pub(crate) fn run(request: &SiteRequest, style: Style) -> CommandResult {
    let out = &request.out;
    let day = style.on.or_else(today).ok_or("The clock is wrong. Give today's date with --on.")?;
    let given = Given::read(&request.tariffs, style.lang)?;
    let mut collection = Collection::default();
    if !request.only {
        collection.add(bundled()?, read_utilities(built_in::UTILITIES)?);
    }
    collection.add(given.tariffs, given.utilities);

    let logo = request.logo.as_deref().map(|path| read_logo(path, style.lang));
    let publisher = Publisher {
        host: Host { name: request.name.clone(), contact: request.contact.clone() },
        logo: logo.transpose()?,
        base_url: request.base_url.clone(),
    };
    let build = read_build(site_files(), request.dist.as_deref())?;
    let site = Site::new(collection, publisher, build, day);
    output::write(out, site.files()?, &given.paths)?;

    let summary = Summary::of(site.register());
    terminal::print_result(style, &summary, || summary.in_words(out))?;
    Ok(Exit::Success)
}

fn bundled() -> Result<Vec<SiteTariff>, TariffError> {
    built_in::TARIFFS.iter().map(|(id, bytes)| SiteTariff::read(id, bytes)).collect()
}
