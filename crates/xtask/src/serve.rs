//! Serves `dist/` on loopback.

use anyhow::{Context, Result, anyhow};
use std::{
    fs,
    path::{Component, Path},
};
use tiny_http::{Header, Response, Server};

pub(crate) fn parse_port(port: &str) -> Result<u16> {
    port.parse().context("the port must be a number, such as 8080")
}

/// Serves until it is stopped. `refresh` is called before each HTML page is read, and an error
/// from it is shown in the page's place.
pub(crate) fn run(port: u16, mut refresh: impl FnMut() -> Result<()>) -> Result<()> {
    let server = Server::http(("127.0.0.1", port)).map_err(|error| {
        anyhow!("cannot listen on port {port} ({error}). Try `cargo xtask serve 8081`.")
    })?;
    println!("Varmepris is at http://{}/ (Ctrl-C stops it)", server.server_addr());
    for request in server.incoming_requests() {
        let is_page = file_name(request.url()).ends_with(".html");
        let refreshed = if is_page { refresh() } else { Ok(()) };
        let response = match (refreshed, read(Path::new("dist"), request.url())) {
            (Err(error), _) => Response::from_string(error.to_string()).with_status_code(500),
            (Ok(()), None) => Response::from_string("Not found").with_status_code(404),
            (Ok(()), Some(file)) => Response::from_data(file.bytes)
                .with_header(header("Content-Type", file.media_type)?),
        };
        // A browser that has hung up is no reason to stop.
        request.respond(response.with_header(header("Cache-Control", "no-cache")?)).ok();
    }
    Ok(())
}

fn header(name: &str, value: &str) -> Result<Header> {
    Header::from_bytes(name, value).map_err(|()| anyhow!("bad header {name}"))
}

fn file_name(url: &str) -> &str {
    let without_query = url.split('?').next().unwrap_or_default();
    match without_query.trim_start_matches('/') {
        "" => "index.html",
        name => name,
    }
}

struct File {
    bytes: Vec<u8>,
    media_type: &'static str,
}

fn read(folder: &Path, url: &str) -> Option<File> {
    let path = Path::new(file_name(url));
    if !path.components().all(|component| matches!(component, Component::Normal(_))) {
        return None;
    }
    let media_type = match path.extension()?.to_str()? {
        "html" => "text/html; charset=utf-8",
        "js" => "text/javascript",
        "css" => "text/css",
        "wasm" => "application/wasm",
        "json" => "application/json",
        _ => "text/plain; charset=utf-8",
    };
    let bytes = fs::read(folder.join(path)).ok()?;
    Some(File { bytes, media_type })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn serves_only_what_is_inside_the_folder() {
        assert!(read(Path::new("src"), "/serve.rs?x=1").is_some());
        assert!(read(Path::new("src"), "/../Cargo.toml").is_none());
    }
}
